import { readFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import { png } from "../../examples/png/index.js";
import { errorOf } from "../support/inputs.js";

const sample = readFileSync("examples/samples/png.png");

function chunk(type, data = []) {
  const body = Buffer.concat([Buffer.from(type, "latin1"), Buffer.from(data, "latin1")]);
  const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  whole.writeUInt32BE(body.length - 4);
  whole.writeUInt32BE(crc32(body), whole.length - 4);
  return whole;
}
const header = (...fields) => chunk("IHDR", [0, 0, 0, 1, 0, 0, 0, 2, ...fields]);
const file = (...chunks) => Buffer.concat([sample.subarray(0, 8), ...chunks]);
const [rgb, data, end] = [header(8, 2, 0, 0, 0), chunk("IDAT"), chunk("IEND")];
const palette = chunk("PLTE", [0, 0, 0]);

test("the sample has a header, three kinds of text, and its chunks", () => {
  const { chunks, ...image } = png.parseOrThrow(sample);
  expect(image).toEqual({
    width: 8,
    height: 8,
    bitDepth: 8,
    color: "truecolor",
    interlaced: false,
    text: [
      { keyword: "Title", text: "A gradient" },
      { keyword: "Comment", text: "Eight by eight, naïvely drawn" },
      { keyword: "Description", text: "グラデーション", language: "ja", translatedKeyword: "説明" },
    ],
  });
  expect(chunks.map(({ type }) => type).join()).toBe("IHDR,tEXt,zTXt,iTXt,IDAT,IEND");
  for (const { type, offset, length } of chunks) {
    expect([
      sample.readUInt32BE(offset),
      sample.toString("latin1", offset + 4, offset + 8),
    ]).toEqual([length, type]);
  }
});

test("a palette, unknown ancillary chunks and compressed international text are read", () => {
  const text = chunk("iTXt", Buffer.concat([Buffer.from("k\0\x01\0\0\0"), deflateSync("é")]));
  const input = file(header(4, 3, 0, 0, 1), palette, chunk("prVt", "x"), data, data, text, end);
  expect(png.parseOrThrow(input)).toMatchObject({
    width: 1,
    height: 2,
    color: "indexed",
    interlaced: true,
    text: [{ text: "é" }],
  });
});

test("the broken sample has an error at its chunk's CRC", () => {
  const broken = readFileSync("examples/samples/broken/png.png");
  expect(errorOf(png, broken)).toMatch(/^57-61 the checksum is 0x\w+, but the bytes give 0x\w+$/);
  expect(png.parse(broken).error.context).toEqual(["tEXt chunk"]);
});

test("damage to any byte is reported: in the signature at that byte, in data at its CRC", () => {
  const { chunks } = png.parseOrThrow(sample);
  for (let at = 0; at < sample.length; at++) {
    const damaged = Buffer.from(sample);
    damaged[at] ^= 0x10;
    const { offset } = png.parse(damaged).error.span.start;
    const inside = chunks.findLast((each) => each.offset <= at);
    if (!inside) expect(offset).toBe(at);
    else if (at >= inside.offset + 8) expect(offset).toBe(inside.offset + 8 + inside.length);
    else expect(offset).toBeGreaterThanOrEqual(inside.offset);
  }
});

test("a file cut anywhere has an error at the start of the field that is cut", () => {
  const { chunks } = png.parseOrThrow(sample);
  const fields = chunks.flatMap(({ offset, length }) =>
    [0, 4, 5, 6, 7, 8, 8 + length].map((by) => offset + by),
  );
  for (let size = 0; size < sample.length; size++) {
    const field = fields.findLast((start) => start <= size) ?? size;
    // The first type is known, and is one field.
    const expected = field > 12 && field < 16 ? 12 : field;
    expect([size, png.parse(sample.subarray(0, size)).error.span.start.offset]).toEqual([
      size,
      expected,
    ]);
  }
});

test.each([
  [[data], '12-14 expected "IHDR", found 0x49 0x44'],
  [[chunk("IHDR", Buffer.alloc(13))], "16-20 the width cannot be 0"],
  [[header(3, 2, 0, 0, 0)], "24-25 unknown bit depth 3"],
  [[header(8, 5, 0, 0, 0)], "25-26 unknown color type 5"],
  [[header(4, 2, 0, 0, 0)], "25-26 truecolor cannot have a bit depth of 4"],
  [[header(8, 2, 0, 0)], "28-28 expected interlace method, found end of field"],
  [[rgb, rgb], "37-41 there is a second IHDR chunk"],
  [[rgb, end], "37-41 there is no IDAT chunk"],
  [[rgb, chunk("ABCD")], "37-41 unknown critical chunk ABCD"],
  [[rgb, chunk("ab1d")], "39-40 a chunk's type must be four letters"],
  [[rgb, Buffer.alloc(4, 0xff)], "33-37 a chunk cannot be 4294967295 bytes long"],
  [[rgb, data, palette], "49-53 the PLTE chunk must come before IDAT"],
  [[rgb, data, chunk("prVt"), data], "61-65 IDAT chunks must be consecutive"],
  [[header(8, 3, 0, 0, 0), data], "37-41 an indexed image needs PLTE before IDAT"],
  [[rgb, chunk("tEXt", "\0a")], "41-42 a keyword must have 1 to 79 characters"],
  [[rgb, chunk("zTXt", "k\0\0abc")], "44-47 the compressed text is damaged, or over 16 MiB"],
  [[rgb, data, chunk("IEND", [1])], "53-54 expected end of input, found 0x01"],
  [[rgb, data, end, Buffer.of(1)], "57-58 expected end of input, found 0x01"],
])("%# a file with sound CRCs can still be wrong", (chunks, error) => {
  expect(errorOf(png, file(...chunks))).toBe(error);
});
