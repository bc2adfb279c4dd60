import { describe, expect, test } from "@jest/globals";
import { decimal, integer, quoted } from "pipeparse";
import { error, split, value } from "../../support/verdict.js";

describe("integer", () => {
  test.each([
    [undefined, "007", 7, ""],
    [undefined, "+1.5", 1, ".5"],
    [undefined, "-12e3", -12, "e3"],
    [undefined, "9007199254740991", Number.MAX_SAFE_INTEGER, ""],
    [{ base: 16 }, "-fFg", -255, "g"],
    [{ base: 16 }, "0x1", 0, "x1"],
    [{ base: 2 }, "1012", 5, "2"],
  ])("with %j reads %s", (options, input, number, left) => {
    expect(split(integer(options), input)).toEqual([number, left]);
  });

  test("reads a bigint exactly", () => {
    const huge = 7n ** 90n;
    for (const base of [2, 10, 36]) {
      const parser = integer({ base, bigint: true });
      expect(
        ["", "+", "-"].map((sign) => String(value(parser, sign + huge.toString(base)))),
      ).toEqual([huge, huge, -huge].map(String));
    }
  });

  test("rejects what it would have to round", () => {
    expect(error(integer(), "9007199254740992;")).toBe("0-16 integer is too large to hold exactly");
    expect(error(integer(), "-9007199254740992")).toBe("0-17 integer is too large to hold exactly");
  });

  test("has a plain label", () => {
    expect(error(integer(), "-")).toBe('0-1 expected integer, found "-"');
    expect(error(integer({ base: 16, sign: false }), "-1")).toBe(
      '0-1 expected hexadecimal integer, found "-"',
    );
  });
});

describe("decimal", () => {
  test.each([
    ["1", 1, ""],
    ["-2.50", -2.5, ""],
    ["+.5", 0.5, ""],
    ["1E+2", 100, ""],
    ["25e-1", 2.5, ""],
    ["1em", 1, "em"],
    ["1e+", 1, "e+"],
    ["1..2", 1, "..2"],
  ])("reads %s", (input, number, left) => {
    expect(split(decimal(), input)).toEqual([number, left]);
  });

  test("refuses the rest", () => {
    expect(error(decimal(), ".")).toBe('0-1 expected number, found "."');
    expect(error(decimal({ sign: false }), "-1")).toBe('0-1 expected number, found "-"');
    expect(error(decimal(), "1e999")).toBe("0-5 number is too large to hold");
  });
});

describe("quoted", () => {
  test.each([
    '""',
    '"a😀\'"',
    String.raw`"\"\\\/\b\f\n\r\t"`,
    String.raw`"a\u00e9b\uD83D\ude00\ud800"`,
  ])("reads %s as JSON does", (input) => {
    expect(split(quoted(), input + '"')).toEqual([JSON.parse(input), '"']);
  });

  test.each([
    ["a", '0-1 expected string, found "a"'],
    ['"ab', '0-3 unclosed string: no "\\"" ends it'],
    ['"a\\', '0-3 unclosed string: no "\\"" ends it'],
    ['"a\nb"', '0-2 unclosed string: no "\\"" ends it'],
    ['"a\tb"', '2-3 control character "\\t" in a string'],
    ['"a\\q"', "2-4 invalid escape: \\q"],
    ['"\\😀"', "1-4 invalid escape: \\😀"],
    ['"\\u12g4"', "1-5 invalid escape: \\u needs four hexadecimal digits"],
  ])("refuses %j", (input, message) => expect(error(quoted(), input)).toBe(message));

  test("takes another quote, and other escapes", () => {
    expect(value(quoted({ quote: "'" }), `'"\\'\\n'`)).toBe(`"'\n`);
    expect(value(quoted({ escapes: { e: "!", z: "" } }), String.raw`"\e\z\"\\"`)).toBe('!"\\');
    expect(error(quoted({ escapes: {} }), '"\\u0041"')).toBe("1-3 invalid escape: \\u");
    expect(value(quoted({ escapes: false }), '"\\n\\"')).toBe("\\n\\");
  });
});
