import { readFileSync } from "node:fs";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { zip } from "../../examples/zip/index.js";
import { errorOf, hex } from "../support/inputs.js";

const sample = readFileSync("examples/samples/zip.zip");

function expectFflatesListing(bytes) {
  const listed = [];
  unzipSync(bytes, {
    filter: (file) => void listed.push([file.name, file.compression, file.size, file.originalSize]),
  });
  expect(
    zip
      .parseOrThrow(bytes)
      .map((entry) => [entry.name, entry.method, entry.compressedSize, entry.size]),
  ).toEqual(listed);
}

test("random archives are listed as fflate lists them", () => {
  const name = fc
    .string({ unit: "grapheme", minLength: 1, maxLength: 40 })
    .map((text) => "f" + text);
  const file = fc.tuple(
    fc.uint8Array({ maxLength: 200 }),
    fc.record({ level: fc.constantFrom(0, 1), mem: fc.constant(0), comment: fc.string() }),
  );
  fc.assert(
    fc.property(fc.dictionary(name, file), (files) => expectFflatesListing(zipSync(files))),
    { seed: 4, numRuns: 100 },
  );
});

test("the sample, which Info-ZIP made, ends with a comment", () => {
  const sizes = Object.fromEntries(zip.parseOrThrow(sample).map(({ name, size }) => [name, size]));
  expect(sizes).toEqual({
    "README.txt": 32,
    "docs/": 0,
    "docs/notes.txt": 800,
    "docs/café.txt": 3,
  });
  expect(zip.parse(readFileSync("examples/samples/broken/zip.zip")).error).toMatchObject({
    message: 'expected "PK\\u0001\\u0002", found 0x50 0x4b 0x01 0x09',
    context: ["directory"],
  });
});

test("a ZIP64 archive, from Info-ZIP's -fz", () => {
  const archive = hex(`
    504b03042d00000000000060a158c2412435ffffffffffffffff0100140061010010000300000000000000030000
    0000000000616263504b01021e032d00000000000060a158c241243503000000ffffffff01000c00000000000100
    0000a4810000000061010008000300000000000000504b06062c000000000000001e032d00000000000000000001
    0000000000000001000000000000003b000000000000003600000000000000504b06070000000071000000000000
    0001000000504b050600000000010001003b000000ffffffff0000`);
  expect(zip.parseOrThrow(archive)).toMatchObject([
    { name: "a", size: 3, compressedSize: 3, offset: 0 },
  ]);
});

test("a name that is not UTF-8 is still listed", () => {
  const archive = Buffer.from(zipSync({ cafe: new Uint8Array() }));
  archive[archive.lastIndexOf("cafe") + 3] = 0xe9;
  expect(zip.parseOrThrow(archive)[0].name).toBe("café");
});

test("an end record that is missing, or that lies, is an error", () => {
  const end = (count, offset) => hex(`504b0506 00000000 ${count}${count} 00000000 ${offset} 0000`);
  expect(zip.parseOrThrow(end("0000", "00000000"))).toEqual([]);
  expect(errorOf(zip, sample.subarray(0, -20))).toBe("0-1 expected a ZIP archive, found 0x50");
  expect(errorOf(zip, end("0100", "f0ffffff"))).toBe(
    "0-0 an offset of 4294967280 is outside the input",
  );
  expect(errorOf(zip, end("ffff", "16000000"))).toMatch(
    /^22-22 expected "PK.*, found end of input/,
  );
});
