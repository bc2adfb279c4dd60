import { describe, expect, test } from "@jest/globals";
import { decode } from "pipeparse";
import { decodeStream } from "pipeparse/stream";

const hex = (text) => Uint8Array.from(text.split(" "), (byte) => parseInt(byte, 16));

/** The text that comes out of the chunks, and the error that ends it. */
async function read(chunks, encoding?) {
  let text = "";
  try {
    for await (const piece of decodeStream(chunks, { encoding })) text += piece;
  } catch (error) {
    return { text, error: error.errors[0].message };
  }
  return { text };
}

async function expectAtEveryCut(bytes, encoding, expected) {
  for (let cut = 0; cut <= bytes.length; cut++) {
    expect(await read([bytes.slice(0, cut), bytes.slice(cut)], encoding)).toEqual(expected);
  }
  expect(
    await read(
      [...bytes].map((byte) => Uint8Array.of(byte)),
      encoding,
    ),
  ).toEqual(expected);
}

const DAMAGED = "the text is damaged, or is in another encoding";
const CUT = "the input ends in the middle of a character";

describe("at every cut", () => {
  test.each([
    ["utf-8", "c2 80 e0 a0 80 ed 9f bf", "\x80\u0800\ud7ff"],
    ["utf-8", "f0 90 80 80 f4 8f bf bf", "\u{10000}\u{10ffff}"],
    ["utf-16be", "d8 00 dc 00 db ff df ff e0 00", "\u{10000}\u{10ffff}\ue000"],
    ["utf-32be", "00 10 ff ff 00 00 e0 00", "\u{10ffff}\ue000"],
    ["shift_jis", "61 82 a0 82 a2 62 82 a4", "aあいbう"],
  ])("%s reads %s", (encoding, bytes, text) => expectAtEveryCut(hex(bytes), encoding, { text }));

  test.each([
    ["utf-8", "61 f5 80 80 80", "a", "1 (0xf5)", DAMAGED],
    ["utf-8", "61 f0 8f 80 80", "a", "1 (0xf0)", DAMAGED],
    ["utf-8", "c3 a9 80", "é", "2 (0x80)", DAMAGED],
    ["utf-8", "61 e2 82", "a", "1 (0xe2 0x82)", CUT],
    [
      "utf-8",
      "ef bb bf 61 ff",
      "a",
      "4 (0xff)",
      "the text is damaged, or its byte-order mark is wrong",
    ],
    ["utf-16be", "00 61 df ff", "a", "2 (0xdf 0xff)", DAMAGED],
    ["utf-16be", "00 61 dc 00 dc 00", "a", "2 (0xdc 0x00)", DAMAGED],
    ["utf-16be", "00 61 d8 00 e0 00", "a", "2 (0xd8 0x00)", DAMAGED],
    ["utf-16be", "00 61 d8 00 00 00", "a", "2 (0xd8 0x00)", DAMAGED],
    ["utf-32be", "00 00 d8 00", "", "0 (0x00 0x00 0xd8 0x00)", DAMAGED],
    ["utf-32be", "00 00 df ff", "", "0 (0x00 0x00 0xdf 0xff)", DAMAGED],
    ["shift_jis", "61 62 63 64 82 a0 82 20", "abcdあ", "6 (0x82)", DAMAGED],
    ["shift_jis", "61 62 63 64 82 a0 82", "abcdあ", "6 (0x82)", CUT],
    ["shift_jis", "61 ff 62", "a", "1 (0xff)", DAMAGED],
  ])("%s refuses %s", (encoding, bytes, text, place, cause) => {
    const error = `invalid ${encoding.toUpperCase()} at byte ${place}: ${cause}`;
    return expectAtEveryCut(hex(bytes), encoding, { text, error });
  });

  test("UTF-16 without a mark is refused before any text comes out", () =>
    expectAtEveryCut(hex("61 00 62 00 63 00 64 00"), undefined, {
      text: "",
      error:
        "this looks like UTF-16LE without a byte-order mark (byte 1 is zero); save it as UTF-8",
    }));

  test("a mark is found", () =>
    expectAtEveryCut(hex("ff fe 00 00 61 00 00 00"), undefined, { text: "a" }));
});

test("an error in decoding is a whole diagnostic", () => {
  let errors;
  try {
    decode(hex("61 e2 82 61"));
  } catch (error) {
    ({ errors } = error);
  }
  expect(errors).toStrictEqual([
    {
      kind: "syntax",
      code: "invalid-encoding",
      message:
        "invalid UTF-8 at byte 1 (0xe2 0x82): the text may be in another encoding, such as Windows-1252; save it as UTF-8",
      expected: [],
      found: "0xe2 0x82",
      span: { start: { offset: 1, line: 1, column: 2 }, end: { offset: 3, line: 1, column: 4 } },
      context: [],
    },
  ]);
});

test.each(["xutf-32le", "utf-32lex"])("%s is no encoding", (fallback) => {
  expect(() => decode(hex("61"), { fallback })).toThrow(`"${fallback}" is not a known encoding`);
});
