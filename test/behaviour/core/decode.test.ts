import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { decode, GrammarError, ParseError } from "pipeparse";

const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);
const encoders = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
};
const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");

function refusal(bytes, options?) {
  try {
    decode(bytes, options);
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    return error.errors[0];
  }
  throw new Error("the bytes were accepted");
}

describe.each(Object.entries(encoders))("%s", (name, encode) => {
  test("is read by its mark", () => {
    for (const text of ["", "a", "é€😀\r\n\0\ufffd", "\ufeffx", "😀".repeat(200_000)]) {
      expect(decode(encode("\ufeff" + text))).toBe(text);
    }
  });

  test("cut inside a character is refused at that character", () => {
    const error = refusal(encode("\ufeffab😀").subarray(0, -1));
    expect(error.span.start.offset).toBe(encode("\ufeffab").length);
    expect(error.message).toMatch(new RegExp(`^invalid ${name} .* middle of a character`));
  });

  if (name === "UTF-8") return;
  test("without a mark is named, and read on request", () => {
    const bytes = encode("name,age\n");
    expect(refusal(bytes).message).toContain(`${name} without a byte-order mark`);
    expect(refusal(bytes, { fallback: "windows-1252" }).message).toContain(name);
    expect(decode(bytes, { fallback: name })).toBe("name,age\n");
    expect(decode(bytes, { fallback: "utf-8" })).toBe(bytes.toString());
  });
});

test("text without a mark is UTF-8, zeros included", () => {
  for (const text of ["", "é€😀", "a\0", "one\0two\0three\0", "\0".repeat(20)]) {
    expect(decode(Buffer.from(text))).toBe(text);
  }
  expect(decode(Buffer.from("..é..").subarray(2, 4))).toBe("é");
});

test.each([
  ["a lone continuation byte", "61 80 62", 1, 2],
  ["a lead byte before ASCII", "63 61 66 e9 20", 3, 4],
  ["a character cut by the next", "e2 82 e2 82 ac", 0, 2],
  ["an overlong form", "ef bf bd e0 80 80", 3, 4],
  ["a surrogate in UTF-8", "ed a0 80", 0, 1],
  ["a code point past U+10FFFF", "f4 90 80 80", 0, 1],
  ["bytes after a mark", "ef bb bf 61 ff", 4, 5],
  ["half a mark", "ef bb", 0, 2],
  ["a lone high surrogate", "ff fe 61 00 00 d8 61 00", 4, 6],
  ["a lone low surrogate", "fe ff dc 00", 2, 4],
  ["UTF-32 out of range", "00 00 fe ff 00 11 00 00", 4, 8],
])("%s is refused where it starts", (_, digits, start, end) => {
  const { span, message } = refusal(hex(digits), { source: "a.txt" });
  expect(span).toMatchObject({ start: { offset: start }, end: { offset: end }, source: "a.txt" });
  expect(message).toContain(`at byte ${start} `);
});

test.each([
  [Buffer.from("café au lait", "latin1"), "Windows-1252"],
  [hex("61 e2 82"), "cut short"],
  [utf16("a,名前,é,b"), "UTF-16 without a byte-order mark"],
  [hex("1f 8b 08 00"), "gzip"],
  [hex("50 4b 03 04 14 00 ff"), "zip"],
  [hex("7f 45 00 00 01 ff"), "binary"],
])("the message names the likely cause: %#", (bytes, cause) => {
  expect(refusal(bytes).message).toContain(cause);
});

test("agrees with the platform on any bytes", () => {
  const byte = fc.constantFrom(...hex("41 7f 80 8f 90 9f a0 bf c0 c2 df e0 e1 ed ef f0 f1 f4 f5"));
  const property = fc.property(fc.array(byte, { maxLength: 6 }), (list) => {
    const bytes = Buffer.from(list);
    const lossy = bytes.toString();
    if (Buffer.from(lossy).equals(bytes)) return expect(decode(bytes)).toBe(lossy);
    fc.pre(!bytes.includes(hex("ef bf bd")));
    const valid = lossy.slice(0, lossy.indexOf("\ufffd"));
    expect(refusal(bytes).span.start.offset).toBe(Buffer.byteLength(valid));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

describe("fallback", () => {
  test.each(["windows-1252", "latin1", "CP1252"])("%s has the euro sign and quotes", (fallback) => {
    expect(decode(hex("80 93 e9 94 81"), { fallback })).toBe("€“é”\x81");
  });

  test("is not used for valid UTF-8, nor against a mark", () => {
    expect(decode(Buffer.from("é"), { fallback: "latin1" })).toBe("é");
    expect(refusal(hex("ef bb bf e9 20"), { fallback: "latin1" }).span.start.offset).toBe(3);
  });

  test("loses nothing either", () => {
    expect(decode(hex("93 fa 96 7b"), { fallback: "shift_jis" })).toBe("日本");
    expect(refusal(hex("93 fa 96"), { fallback: "shift_jis" }).span.start.offset).toBe(2);
    expect(refusal(hex("93 fa 96 20 41"), { fallback: "shift_jis" }).span.start.offset).toBe(2);
  });

  test("is checked even when it is not needed", () => {
    expect(() => decode(hex("41"), { fallback: "klingon" })).toThrow(GrammarError);
  });
});

test("anything but bytes is a TypeError", () => {
  expect(() => decode("text")).toThrow("decode needs a Uint8Array");
});
