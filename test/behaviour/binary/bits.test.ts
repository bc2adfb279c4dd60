import fc from "fast-check";
import { bitSeq, bitSeqObj, byte } from "pipeparse/binary";
import { next } from "pipeparse/combinators";
import { errorOf, hex, mistake } from "../../support/inputs.js";

test.each([
  [[32], "ffffffff", [2 ** 32 - 1]],
  [[4, 32, 4], "1800000012", [1, 0x80000001, 2]],
  [[40], "fffffffffe", [2 ** 40 - 2]],
  [[53, 3], "fffffffffffffd", [2 ** 53 - 1, 5]],
  [[3, 53], "b0000000000001", [5, 2 ** 52 + 1]],
  [[0, 8], "07", [0, 7]],
  [[], "", []],
])("fields of %j bits are exact", (widths, input, values) => {
  expect(bitSeq(widths).parseOrThrow(hex(input))).toEqual(values);
});

test("any fields agree with a string of the bits", () => {
  const widthLists = fc.array(fc.integer({ min: 1, max: 53 }), { maxLength: 6 });
  fc.assert(
    fc.property(widthLists, fc.uint8Array({ minLength: 41, maxLength: 41 }), (some, bytes) => {
      const widths = [...some, 8 - (some.reduce((sum, width) => sum + width, 0) % 8)];
      const bits = [...bytes].flatMap((value) => [...value.toString(2).padStart(8, "0")]);
      const value = widths.map((width) => parseInt(bits.splice(0, width).join(""), 2));
      const result = byte(0)
        .pipe(next(bitSeq(widths)))
        .parse(Uint8Array.of(0, ...bytes), { prefix: true });
      expect(result).toEqual({ ok: true, value, end: 42 - bits.length / 8 });
    }),
    { seed: 4 },
  );
});

test("bitSeqObj skips bare widths of any size, and keeps any key", () => {
  const parser = bitSeqObj([["a", 4], 64, ["__proto__", 4]]);
  expect(Object.entries(parser.parseOrThrow(hex("1fffffffffffffff f2")))).toEqual([
    ["a", 1],
    ["__proto__", 2],
  ]);
  expect(parser.parseOrThrow(hex("00".repeat(9)))).not.toBe(
    parser.parseOrThrow(hex("00".repeat(9))),
  );
});

test("short input is an error at the first field", () => {
  expect(errorOf(bitSeq([4, 12]), hex("01"))).toBe("0-1 expected 2 bytes, found only 1 byte");
});

test.each([
  [() => bitSeq([3, 4]), "bitSeq needs whole bytes, but the widths [3, 4] add up to 7 bits"],
  [
    () => bitSeqObj([["a", 3], 4]),
    "bitSeqObj needs whole bytes, but the widths [3, 4] add up to 7 bits",
  ],
  [() => bitSeq([54, 2]), "bitSeq needs whole widths of 0 to 53 bits, but got [54, 2]"],
  [() => bitSeq([-8, 16]), "bitSeq needs whole widths of 0 to 53 bits, but got [-8, 16]"],
  [() => bitSeq([0.5, 7.5]), "bitSeq needs whole widths of 0 to 53 bits, but got [0.5, 7.5]"],
  [() => bitSeq(8), "bitSeq needs an array of widths"],
  [() => bitSeqObj({ a: 8 }), "bitSeqObj needs an array of fields"],
  [() => bitSeqObj([[1, 8]]), "bitSeqObj needs strings as keys"],
  [
    () =>
      bitSeqObj([
        ["a", 4],
        ["a", 4],
      ]),
    "bitSeqObj has the key a twice",
  ],
])("%# refuses bad fields at once", (make, message) => {
  expect(make).toThrow(mistake(message));
});
