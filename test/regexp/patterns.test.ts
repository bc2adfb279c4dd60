import { describe, expect, test } from "@jest/globals";
import { startOf, sticky } from "../../src/regexp/start.js";
import { countsOf, isAssertion, isCharacter, readRegExp } from "../../src/regexp/read.js";

describe("startOf", () => {
  test.each([
    [/abc/, "a", "bc"],
    [/ab|cd/y, "ac", "bd"],
    [/a?b*c+d/, "abc", "d"],
    [/a{0,12}b{10}c/, "ab", "c{"],
    [/a{10,}b/, "a", "b"],
    [/(?:ab|(?<name>c))d/, "ac", "bd?n"],
    [/[a\]|]x/, "a]|", "x"],
    [/\.\d/, ".", "1a"],
    [/\(a/, "(", "a"],
    [/ab/i, "aA", "b"],
    [/.a/, "ab", "\n"],
    [/(?=a)ab/, "a", ""],
    [/(?<!a)b/, "b", ""],
    [/(?!a)b/, "b", ""],
    [/\ba/, "a", ""],
    [/^a$/m, "a", ""],
    [/\x61\x62/, "a", ""],
    [/\u0061b/, "a", ""],
    [/\u{61}b/u, "a", ""],
    [/\p{Lu}b/u, "A", ""],
    [/\cJb/, "\n", ""],
    [/(a?)\1b/, "ab", ""],
    [/(?<n>a?)\k<n>b/, "ab", ""],
    [new RegExp("[[a][b]]c", "v"), "ab", ""],
  ])("%p may start with %j, and not with %j", (pattern, starts, others) => {
    expect([...(starts + others)].filter((char) => startOf(pattern).test(char)).join("")).toBe(
      starts,
    );
  });
});

test.each([
  ["^a|^b", "a|b"],
  ["^^a", "a"],
  ["(?:^a|(?<n>^b))|^c", "(?:a|(?<n>b))|c"],
  ["(?=^a)", "(?=a)"],
  ["a(b)|^c", "a(b)|c"],
  ["a^", "a^"],
  ["(a)^", "(a)^"],
  ["(?<=^a|^b)", "(?<=^a|^b)"],
  ["(?<!^)", "(?<!^)"],
  ["[|^]|\\^|\\|^", "[|^]|\\^|\\|^"],
])("sticky turns %s into %s", (source, expected) => {
  expect(sticky({ source, flags: "" }).source).toBe(new RegExp(expected).source);
});

test.each([
  ["", 1, 1],
  ["?", 0, 1],
  ["??", 0, 1],
  ["*", 0, Infinity],
  ["+?", 1, Infinity],
  ["{0}", 0, 0],
  ["{12}?", 12, 12],
  ["{2,}", 2, Infinity],
  ["{00,0}", 0, 0],
  ["{2,15}?", 2, 15],
])("the quantifier %j allows from %d to %d rounds", (quantifier, min, max) =>
  expect(countsOf(quantifier)).toEqual({ min, max }),
);

describe("readRegExp", () => {
  const brief = (branches) =>
    branches
      .map((terms) =>
        terms
          .map(
            ({ source, quantifier, branches }) =>
              source + (branches ? `«${brief(branches)}»` : "") + (quantifier && `‹${quantifier}›`),
          )
          .join(" "),
      )
      .join(" ¦ ");

  test.each([
    [/ab+?|c{2,10}|/, "a b‹+?› ¦ c‹{2,10}› ¦ "],
    [/(a|(?:b))*c/, "(«a ¦ (?:«b»»‹*› c"],
    [/(?<name>a)\k<name>(?<!b)(?=c)/, "(?<name>«a» \\k<name> (?<!«b» (?=«c»"],
    [/[a\]|(]?\(/, "[a\\]|(]‹?› \\("],
    [/\x41\u0041\cJ\d/, "\\x41 \\u0041 \\cJ \\d"],
    [/\p{Lu}\u{41}😀\ud83d\ude00/u, "\\p{Lu} \\u{41} 😀 \\ud83d\\ude00"],
    [new RegExp("\\u{2}\\12a{,"), "\\u‹{2}› \\12 a { ,"],
  ])("reads %p", (pattern, expected) => expect(brief(readRegExp(pattern))).toBe(expected));

  test.each([
    [isAssertion, "^ $ \\b \\B (?= (?! (?<= (?<!", "a \\^ [$] \\d ( (?: (?<n>"],
    [isCharacter, "a . \\( [(] \\d \\0 \\cJ \\x41", "^ \\b ( (?: \\1 \\k<n> \\01 \\c"],
  ])("%p tells terms apart", (holds, yes, no) => {
    expect(`${yes} ${no}`.split(" ").filter((source) => holds({ source }))).toEqual(yes.split(" "));
  });
});
