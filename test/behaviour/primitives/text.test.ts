import { describe, expect, test } from "@jest/globals";
import {
  alt,
  anyChar,
  charWhere,
  digit,
  endOfLine,
  keyword,
  letter,
  lower,
  newline,
  noneOf,
  oneOf,
  optWhitespace,
  range,
  regexp,
  rest,
  seq,
  string,
  stringFrom,
  take,
  takeWhile,
  trivia,
  upper,
  whitespace,
} from "pipeparse";
import { lexeme, many, next } from "pipeparse/combinators";
import { error, settled, split, value } from "../../support/verdict.js";

describe("string", () => {
  test("matches all of its text, or fails at its start", () => {
    expect(split(string("ab"), "abc")).toEqual(["ab", "c"]);
    expect(split(string(""), "a")).toEqual(["", "a"]);
    expect(error(string("abc"), "abx")).toBe('0-3 expected "abc", found "abx"');
    expect(error(string("a"), "A")).toBe('0-1 expected "a", found "A"');
    expect(error(string("\0"), "")).toBe('0-0 expected "\\u0000", found end of input');
  });

  test("ignores case on request, and yields its own spelling", () => {
    const loose = (text) => string(text, { ignoreCase: true });
    expect(value(seq("x", loose("École"), loose("𐐀")), "xéCOLE𐐨")).toEqual(["x", "École", "𐐀"]);
    expect(value(loose("$()*+.?[\\]^{|}-/a"), "$()*+.?[\\]^{|}-/A")).toBe("$()*+.?[\\]^{|}-/a");
    expect(error(loose("a."), "Ab")).toBe('0-2 expected "a.", found "Ab"');
    expect(error(loose("a"), "-a")).toBe('0-1 expected "a", found "-"');
    expect(value(alt("b", loose("a")), "A")).toBe("a");
  });
});

test("stringFrom takes the longest", () => {
  const operator = stringFrom("<", "<<=", "<=", "<");
  expect(value(operator.pipe(many()), "<<=<=<<")).toEqual(["<<=", "<=", "<", "<"]);
  expect(error(operator, "x")).toBe('0-1 expected "<", "<<=" or "<=", found "x"');
  expect(error(stringFrom(), "x")).toBe('0-1 unexpected "x"');
});

describe("keyword", () => {
  test.each(["", "(", " x", "-"])("may be followed by %j", (after) => {
    expect(split(keyword("if"), "if" + after)).toEqual(["if", after]);
  });

  test.each(["x", "1", "_", "é", "\u0301", "𝒜"])("may not be followed by %j", (after) => {
    expect(error(keyword("if"), "if" + after)).toBe(
      `0-${2 + after.length} expected "if", found "if${after}"`,
    );
  });

  test("takes ignoreCase and word", () => {
    expect(value(keyword("if", { ignoreCase: true }), "IF")).toBe("if");
    expect(error(keyword("if"), "IF")).toBe('0-2 expected "if", found "IF"');
    expect(split(keyword("if", { word: /[a-z-]/g }), "if1-")).toEqual(["if", "1-"]);
    expect(error(keyword("if", { word: /[a-z-]/ }), "if-")).toBe('0-2 expected "if", found "if"');
  });
});

describe("regexp", () => {
  test("matches at the offset only", () => {
    expect(error(regexp(/b/), "ab")).toBe('0-2 expected /b/, found "ab"');
    expect(value(seq("a", /(?<=a)b/), "ab")).toEqual(["a", "b"]);
  });

  test("yields a group, or the match array", () => {
    const size = /(?<width>\d+)x(\d+)(?<unit>px)?/;
    const group = (which) => value(string("=").pipe(next(regexp(size, which))), "=3x4");
    expect([0, 1, 2, 3, "width", "unit", { groups: false }, {}].map(group)).toEqual([
      "3x4",
      "3",
      "4",
      undefined,
      "3",
      undefined,
      "3x4",
      "3x4",
    ]);
    const match = group({ groups: true });
    expect([[...match], match.index, match.groups.width]).toEqual([
      ["3x4", "3", "4", undefined],
      1,
      "3",
    ]);
    expect(value(regexp(/[a-z]+/, { groups: true }), "ab")[0]).toBe("ab");
    expect(error(regexp(/(a)/, 1), "x")).toBe('0-1 expected /(a)/, found "x"');
  });

  test.each(["index", "input", "length"])(
    "a group named %s that took no part is undefined",
    (name) => {
      expect(value(regexp(new RegExp(`(?<${name}>a)?b`), name), "b")).toBeUndefined();
    },
  );

  test.each([
    [/a/i, "A"],
    [/./s, "\n"],
    [/./u, "😀"],
    [/a$\n^b/m, "a\nb"],
    [/a/gy, "a"],
    [new RegExp("[\\w--\\d]+", "v"), "ab"],
  ])("keeps the flags of %p", (pattern, input) => {
    expect(value(alt("#", pattern), input)).toBe(input);
  });

  test("never changes the pattern", () => {
    const pattern = Object.freeze(Object.assign(/a+/gy, { lastIndex: 5 }));
    expect(value(regexp(pattern), "aa")).toBe("aa");
    expect(pattern.lastIndex).toBe(5);
  });

  test.each([/^b/, /^a|^b/, /(?:^a|^b)/, /(a)|^b/, /[^a]/, /\^|b/])(
    "%p means the offset",
    (pattern) => {
      expect(value(seq("x", pattern), "xb")).toEqual(["x", "b"]);
    },
  );

  test("with m, ^ is the start of a line", () => {
    expect(error(seq("x", /^b/m), "xb")).toBe('1-2 expected /^b/m, found "b"');
    expect(value(seq("\n", /^b/m), "\nb")).toEqual(["\n", "b"]);
  });

  const loops = [
    /[a-c]+/,
    /[a-c]*/i,
    /[^b]*/,
    /[^b]+/u,
    /\s*/,
    /\S+/,
    /\w+/,
    /\d*/,
    /[a\]]+/,
    /[a]+?/,
    /[a][b]*/,
    /[a]*|[b]*/,
    /b[a]*/,
  ];
  test.each(loops)("%p reads what the engine reads", (pattern) => {
    const parser = regexp(pattern);
    for (const input of ["", "aab", "bA", "Aa]", "a\x7f\x80b", "aé😀b", " \u00a0 a", "12a", "é"]) {
      const match = new RegExp(pattern, pattern.flags + "y").exec(input);
      expect(settled(parser, "#" + input, { prefix: true, start: 1 }).value).toBe(match?.[0]);
    }
  });
});

describe.each([
  [anyChar(), "a\n😀", "", "any character"],
  [oneOf("^]-\\😀"), "^]-\\😀", "a😁", '"-", "\\\\", "]", "^" or "😀"'],
  [noneOf("a-c😀"), "b\n😁", "a-c😀", 'any character except "a-c😀"'],
  [range("b", "d"), "bcd", "aeB", '"b" to "d"'],
  [range("😀", "😂"), "😀😁😂", "a😃", '"😀" to "😂"'],
  [charWhere((char) => char === "😀" || char === "a", "mine"), "😀a", "b😁", "mine"],
  [letter(), "aZéж𝒜中", "1_ ", "letter"],
  [lower(), "aßж", "A中", "lowercase letter"],
  [upper(), "AЖ𝒜", "a中", "uppercase letter"],
  [digit(), "059", "a/:٣", "digit"],
  [digit(2), "01", "2", "binary digit"],
  [digit(8), "07", "8", "octal digit"],
  [digit(16), "09afAF", "gG", "hexadecimal digit"],
  [digit(36), "0zZ", "_", "base-36 digit"],
])("one code point, case %#", (parser, accepted, refused, expected) => {
  test(`accepts ${JSON.stringify(accepted)}`, () => {
    expect(value(parser.pipe(many()), accepted)).toEqual([...accepted]);
  });

  test(`expects ${expected}`, () => {
    for (const char of [...refused, ""])
      expect(error(parser, char)).toContain(`0-${char.length} expected ${expected}, found`);
  });
});

test("take, takeWhile and rest count code points", () => {
  expect(split(take(2), "😀\nb")).toEqual(["😀\n", "b"]);
  expect(split(take(1n), "ab")).toEqual(["a", "b"]);
  expect(split(take(0), "a")).toEqual(["", "a"]);
  expect(
    split(
      takeWhile((char) => char.length === 2),
      "😀😁a",
    ),
  ).toEqual(["😀😁", "a"]);
  expect(
    split(
      takeWhile(() => false),
      "a",
    ),
  ).toEqual(["", "a"]);
  expect(
    error(
      seq(
        takeWhile((char) => char === "a"),
        ";",
      ),
      "a!",
    ),
  ).toBe('1-2 expected ";", found "!"');
  expect(value(seq("a", rest(), rest()), "a\nb")).toEqual(["a", "\nb", ""]);
});

test.each([
  [2, '0-2 expected 2 characters, found "😀"'],
  [2 ** 40, '0-2 expected 1099511627776 characters, found "😀"'],
  [-1, "0-0 a count of -1 is negative"],
  [0.5, "0-0 a count of 0.5 is not a whole number"],
  [NaN, "0-0 a count of NaN is not a whole number"],
])("take(%d) fails without throwing", (count, message) => {
  expect(error(take(count), "😀")).toBe(message);
});

test("whitespace and line ends", () => {
  expect(split(whitespace(), " \t\r\n\u00a0a")).toEqual([" \t\r\n\u00a0", "a"]);
  expect(error(whitespace(), "a")).toBe('0-1 expected whitespace, found "a"');
  expect(value(seq(optWhitespace(), "a", optWhitespace()), " a")).toEqual([" ", "a", ""]);
  expect(error(seq(optWhitespace(), "a"), " x")).toBe('1-2 expected "a", found "x"');
  expect(value(newline().pipe(many()), "\n\r\r\n")).toEqual(["\n", "\r", "\r\n"]);
  expect(error(newline(), "")).toBe("0-0 expected newline, found end of input");
  expect(value(seq(endOfLine(), endOfLine()), "\r\n")).toEqual(["\r\n", ""]);
  expect(error(endOfLine(), "a\n")).toBe('0-1 expected end of line, found "a"');
});

describe("trivia", () => {
  const block = ["/*", "*/"];
  test.each([
    [undefined, " \n// a", "// a"],
    [{ line: "//" }, " // a\r//\n /b", "/b"],
    [{ line: ["#", ";"] }, "#a\n;b", ""],
    [{ block }, "/**/ /* \n /* */ b */", "b */"],
    [{ block, nested: true }, "/* /* a */ */b", "b"],
    [{ line: "#", newlines: false }, " \t# a\r\nb", "\r\nb"],
    [{ block, newlines: false }, "/*\n*/ \nb", "\nb"],
    [{ line: "--", block: ["--[[", "]]"] }, "--[[\n]]--a\nb", "b"],
    [{ line: "(**", block: ["(*", "*)"] }, "(** a\n(* *)b", "b"],
    [{ comment: /rem\b.*/i }, " REM a\nrem\nremark", "remark"],
    [{ line: "--", comment: /--\[(=*)\[[^]*?\]\1\]/ }, "--[=[\n]]\n]=] -- a\nb", "b"],
  ])("with %j skips %j up to %j", (options, input, left) => {
    expect(split(trivia(options), input)).toEqual([undefined, left]);
  });

  test("takes a pattern for comments, which is never expected and must read something", () => {
    const token = lexeme(trivia({ comment: /\p{So}.*/u }));
    expect(split(seq(token("a"), token("b")), "a☞ x\nb☞\nc")).toEqual([["a", "b"], "c"]);
    expect(error(seq(token("a"), "b"), "a x")).toBe('2-3 expected "b", found "x"');
    for (const comment of [/#*/, "#"])
      expect(() => trivia({ comment })).toThrow(
        "trivia needs a pattern that does not match nothing",
      );
  });

  test("is never expected, and rejects an unclosed comment", () => {
    expect(error(seq(trivia({ line: "#", block }), "a"), " x")).toBe('1-2 expected "a", found "x"');
    expect(error(trivia({ block }), " /*/")).toBe('1-4 unclosed comment: no "*/" ends it');
    expect(error(trivia({ block, nested: true }), "/* /* */")).toBe(
      '0-8 unclosed comment: no "*/" ends it',
    );
  });
});
