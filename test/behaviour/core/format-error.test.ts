import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { custom, formatError, integer, regexp, seq } from "pipeparse";
import { context, mapSpan } from "pipeparse/combinators";

/** An error with a real span on part of an input. */
function errorAt(input, start, end = start + 1, more = {}) {
  const spanned = custom(() => ({ value: 0, end })).pipe(mapSpan((_, span) => span));
  const span = spanned.parseOrThrow(input, { start, prefix: true, source: more.source });
  return { kind: "syntax", message: "bad", expected: [], found: "", context: [], span, ...more };
}
const draw = (input, start, end?, options?) =>
  formatError(input, errorAt(input, start, end), options).split("\n");

test("draws the place, message, lines, carets and context", () => {
  const input = "a\nb\nx = ten\nc\nd\n";
  const parser = seq(regexp(/[^=]*= /), integer().pipe(context("value"))).pipe(context("file"));
  expect(formatError(input, parser.parse(input, { source: "a.cfg" }).error).split("\n")).toEqual([
    'a.cfg:3:5: expected integer, found "ten"',
    "2 | b",
    "3 | x = ten",
    "  |     ^^^",
    "4 | c",
    "  = in file > value",
  ]);
});

test("contextLines sets how much is around, and the gutter fits the widest number", () => {
  const input = "x\n".repeat(10);
  expect(draw(input, 16, 17, { contextLines: 0 })).toEqual(["9:1: bad", "9 | x", "  | ^"]);
  expect(draw(input, 16).slice(1)).toEqual([" 8 | x", " 9 | x", "   | ^", "10 | x"]);
  expect(draw(input, 16, 17, { contextLines: Infinity })).toHaveLength(12);
});

test("several errors are parted by a blank line", () => {
  const errors = [errorAt("ab", 0), errorAt("ab", 1)];
  expect(formatError("ab", errors)).toBe("1:1: bad\n1 | ab\n  | ^\n\n1:2: bad\n1 | ab\n  |  ^");
  expect(formatError("ab", [])).toBe("");
});

test.each(["\n", "\r\n", "\r"])("lines that end in %j", (end) => {
  const input = `ab${end}cd${end}`;
  expect(draw(input, 2).slice(1)).toEqual(["1 | ab", "  |   ^", "2 | cd"]);
  expect(draw(input, 0, 2 + end.length).slice(1)).toEqual(["1 | ab", "  | ^^", "2 | cd"]);
  expect(draw(input, input.length, input.length)).toEqual(["3:1: bad", "2 | cd", "3 |", "  | ^"]);
});

test("an error at the end has a caret", () => {
  expect(draw("", 0, 0)).toEqual(["1:1: bad", "1 |", "  | ^"]);
  expect(draw("ab", 2, 2)).toEqual(["1:3: bad", "1 | ab", "  |   ^"]);
});

test("a span over many lines shows its two ends", () => {
  const input = 'a "b\n' + "cc\n".repeat(6) + 'd" e';
  expect(draw(input, 2, input.length - 2).slice(1)).toEqual([
    ...['1 | a "b', "  |   ^^", "2 | cc", "  | ^^", "… |"],
    ...["7 | cc", "  | ^^", '8 | d" e', "  | ^^"],
  ]);
});

test.each([
  ["a tab", "a\t", 4],
  ["wide characters", "日本ａ한", 8],
  ["half-width kana", "ｱｲ", 2],
  ["combining marks", "e\u0301\u0323", 1],
  ["decomposed Hangul", "한".normalize("NFD"), 2],
  ["an astral letter", "𝒳", 1],
  ["an emoji", "😀", 2],
  ["a skin tone", "👍🏽☝🏽", 4],
  ["a family", "👨‍👩‍👧", 2],
  ["flags", "🇯🇵🇫🇷", 4],
  ["an emoji by selector", "❤️1️⃣", 4],
  ["a symbol in text style", "©", 1],
  ["an escaped control", "\x1b", 6],
  ["a hidden joiner", "a\u200d", 7],
  ["a skipped byte-order mark", "\ufeffa", 1],
])("carets line up after %s", (_, before, width) => {
  expect(draw(before + "!", before.length)[2]).toBe(`  | ${" ".repeat(width)}^`);
});

test("carets are as wide as what they mark, and emoji stay whole", () => {
  expect(draw("a日本👨‍👩‍👧b", 1, 11).slice(1)).toEqual(["1 | a日本👨‍👩‍👧b", "  |  ^^^^^^"]);
});

test("a byte-order mark is shown only if it is the error", () => {
  expect(draw("\ufeffab", 1)[1]).toBe("1 | ab");
  const { error } = integer().parse("\ufeff1", { keepBom: true });
  expect(formatError("\ufeff1", error)).toContain("1 | \\ufeff1\n  | ^^^^^^");
});

test("a long line is cut to a window around the error", () => {
  const input = "a".repeat(1e6) + "!" + "b".repeat(1e6);
  const [, line, carets] = draw(input, 1e6);
  expect(line).toBe(`1 | …${"a".repeat(50)}!${"b".repeat(49)}…`);
  expect(carets.indexOf("^")).toBe(line.indexOf("!"));
  expect(draw(input, input.length, input.length)[1]).toBe(`1 | …${"b".repeat(100)}`);
  expect(draw(input, 0, input.length)[2]).toBe(`  | ${"^".repeat(100)}`);
});

test("a deep context is cut in its middle", () => {
  const error = errorAt("a", 0, 1, { context: [..."abcdefghijkl"] });
  expect(formatError("a", error)).toContain("in a > b > c > d > (4 more) > i > j > k > l");
});

test("nothing that a terminal acts on comes out raw", () => {
  const unit = fc.constantFrom(
    ..."a日😀\u0301\t\r\n\0\x07\x1b\x7f\x85\x9b\u061c\u200f\u202e\u2066\u2028\ufeff\ud800",
  );
  const text = fc.string({ unit, maxLength: 30 });
  const property = fc.property(text, text, fc.nat(), fc.nat(), (input, name, a, b) => {
    const [start, end] = [a, b].map((n) => n % (input.length + 1)).sort((x, y) => x - y);
    const error = errorAt("x" + input, start + 1, end + 1, {
      source: name,
      message: name,
      context: [name],
    });
    const [header, ...rows] = formatError("x" + input, error).split("\n");
    expect(header + rows.join("")).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_C}\p{Zl}\ufeff]/u);
    for (const row of rows) expect(row).toMatch(/^[ \d…]+ [|=]/);
    expect(rows.join("")).toContain("^");
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("colour adds only colour", () => {
  const colored = draw("ab", 1, 2, { color: true }).join("\n");
  expect(colored).toContain("\x1b[1;31m^");
  expect(colored.replaceAll("\x1b", "").replace(/\[[\d;]+m/g, "")).toBe(draw("ab", 1).join("\n"));
});

describe("bytes", () => {
  const bytes = Buffer.from("..0123456789abcdef\x1b\0AB").subarray(2);

  test("are a hex dump", () => {
    expect(draw(bytes, 7, 17)).toEqual([
      "byte 7: bad",
      "00000000 | 30 31 32 33 34 35 36 37  38 39 61 62 63 64 65 66  0123456789abcdef",
      "         |                      ^^^^^^^^^^^^^^^^^^^^^^^^^^^",
      "00000010 | 1b 00 41 42                                       ..AB",
      "         | ^^",
    ]);
  });

  test("have a caret past their end", () => {
    expect(draw(bytes, 20, 20).at(-1)).toBe("         |             ^^");
    expect(draw(new Uint8Array(), 0, 0).slice(1)).toEqual(["00000000 |", "         | ^^"]);
  });
});

test("an array has one item a row", () => {
  const cycle = { n: 1n };
  cycle.self = cycle;
  const items = [{ kind: "name", text: "x\n" }, "=", cycle, [null, Symbol("s")]];
  expect(draw(items, 1, 2, { contextLines: 2 })).toEqual([
    ...["item 1: bad", '0 | name "x\\n"', '1 | "="', "  | ^^^"],
    ...["2 | { n: 1, self: {…} }", "3 | [null, Symbol(s)]"],
  ]);
  expect(draw([7], 1, 1)).toEqual(["item 1: bad", "0 | 7", "1 |", "  | ^"]);
});

test("a span past the input is drawn at its end", () => {
  expect(formatError("ab", errorAt("abcdef", 4))).toBe("1:5: bad\n1 | ab\n  |   ^");
});

test("wrong arguments are named", () => {
  expect(() => formatError("a", integer().parse("a"))).toThrow("a result's error or errors");
});
