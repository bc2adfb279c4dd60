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

// From Info-ZIP's -fz.
const zip64 = hex(`
    504b03042d00000000000060a158c2412435ffffffffffffffff0100140061010010000300000000000000030000
    0000000000616263504b01021e032d00000000000060a158c241243503000000ffffffff01000c00000000000100
    0000a4810000000061010008000300000000000000504b06062c000000000000001e032d00000000000000000001
    0000000000000001000000000000003b000000000000003600000000000000504b06070000000071000000000000
    0001000000504b050600000000010001003b000000ffffffff0000`);

test("a ZIP64 archive, from Info-ZIP's -fz", () => {
  expect(zip.parseOrThrow(zip64)).toMatchObject([
    { name: "a", size: 3, compressedSize: 3, offset: 0 },
  ]);
});

/** The entry of an archive of one file, whose name and comment are these bytes. */
function entryWith(name, comment, flags = 0) {
  const file = [new Uint8Array(), { comment: "c".repeat(comment.length) }];
  const archive = Buffer.from(zipSync({ ["n".repeat(name.length)]: file }));
  const at = archive.indexOf("PK\x01\x02");
  archive.writeUInt16LE(flags, at + 8);
  archive.set([...name, ...comment], at + 46);
  return zip.parseOrThrow(archive)[0];
}

test("a name or a comment that is not UTF-8 is in code page 437", () => {
  const high = Array.from({ length: 128 }, (_, index) => 0x80 + index);
  // As Python's codec cp437 decodes them.
  const text =
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
  expect(entryWith(high, high)).toMatchObject({ name: text, comment: text });
  const [old, utf8] = [hex("636166 82 2e747874"), Buffer.from("café.txt")];
  expect(entryWith(old, utf8)).toMatchObject({ name: "café.txt", comment: "café.txt" });
  expect(entryWith(utf8, old)).toMatchObject({ name: "café.txt", comment: "café.txt" });
});

test("damaged text that is flagged as UTF-8 has U+FFFD", () => {
  expect(entryWith(hex("c3a9 c3"), hex("82"), 0x800)).toMatchObject({
    name: "é\ufffd",
    comment: "\ufffd",
  });
});

const script = Buffer.from('#!/bin/sh\nexec unzip "$0"\n');

// The larger end record may have data of its own after its fixed fields.
const extended = Buffer.concat([
  zip64.subarray(0, 169),
  hex("0900 02000000 6162"),
  zip64.subarray(169),
]);
extended[117] += 8;

describe.each([
  ["an archive", sample],
  ["a ZIP64 archive", zip64],
  ["a ZIP64 archive with extensible data", extended],
  ["an empty archive", zipSync({})],
])("%s", (_, archive) => {
  test.each([
    ["a script", script],
    ["one byte", hex("00")],
    ["100 kB", new Uint8Array(100_000)],
    ["a copy of itself", archive],
  ])("is listed after %s, with its offsets shifted", (_, prefix) => {
    const bytes = Buffer.concat([prefix, archive]);
    const shifted = zip
      .parseOrThrow(Buffer.from(archive))
      .map((entry) => ({ ...entry, offset: entry.offset + prefix.length }));
    expect(zip.parseOrThrow(bytes)).toEqual(shifted);
    for (const { offset } of shifted)
      expect(bytes.toString("latin1", offset, offset + 4)).toBe("PK\x03\x04");
  });
});

test("offsets that already count the prefix stay as they are", () => {
  const bytes = Buffer.concat([script, zipSync({ a: new Uint8Array(3) })]);
  for (const at of [bytes.indexOf("PK\x01\x02") + 42, bytes.indexOf("PK\x05\x06") + 16])
    bytes.writeUInt32LE(bytes.readUInt32LE(at) + script.length, at);
  expect(zip.parseOrThrow(bytes)).toMatchObject([{ name: "a", offset: script.length }]);
});

test("padding after the directory is not taken for a prefix", () => {
  const at = sample.lastIndexOf("PK\x05\x06");
  const padded = Buffer.concat([sample.subarray(0, at), new Uint8Array(7), sample.subarray(at)]);
  expect(zip.parseOrThrow(padded)).toEqual(zip.parseOrThrow(sample));
});

test("a broken directory after a prefix is blamed where it is", () => {
  const broken = readFileSync("examples/samples/broken/zip.zip");
  const startOf = (bytes) => zip.parse(bytes).error.span.start.offset;
  expect(startOf(Buffer.concat([script, broken]))).toBe(startOf(broken) + script.length);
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
