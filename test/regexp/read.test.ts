import { expect, test } from "@jest/globals";
import { flatten, isCapture, readPattern, targetsOf } from "../../src/regexp/read.js";

const brief = (branches) =>
  branches
    .map((terms) =>
      terms
        .map(
          ({ source, quantifier, branches }) =>
            source +
            (branches.length ? `«${brief(branches)}»` : "") +
            (quantifier && `‹${quantifier}›`),
        )
        .join(" "),
    )
    .join(" ¦ ");

test.each([
  [/ab+?|c{2,10}|/, "a b‹+?› ¦ c‹{2,10}› ¦ "],
  [/(a|(?:b))*c/, "(«a ¦ (?:«b»»‹*› c"],
  [/(?<name>a)\k<name>(?<!b)(?=c)/, "(?<name>«a» \\k<name> (?<!«b» (?=«c»"],
  [new RegExp("[a\\]|(]?\\([][^]"), "[a\\]|(]‹?› \\( [] [^]"],
  [/\x41\u0041\cJ\d/, "\\x41 \\u0041 \\cJ \\d"],
  [/\p{Lu}\u{41}😀\ud83d\ude00/u, "\\p{Lu} \\u{41} 😀 \\ud83d\\ude00"],
  [/😀*/, "\ud83d \ude00‹*›"],
  [new RegExp("\\u{2}\\12a{,"), "\\u‹{2}› \\x0a a { ,"],
  [new RegExp("(a)\\1\\18+\\c*"), "(«a» \\1 \\x01 \\x38‹+› \\\\ c‹*›"],
  [new RegExp("\\k<a+>?[\\k]"), "k < a‹+› >‹?› [k]"],
  [new RegExp("[[a-z]--[[b]\\]]]+c", "v"), "[[a-z]--[[b]\\]]]‹+› c"],
])("reads %p", (pattern, expected) => expect(brief(readPattern(pattern))).toBe(expected));

test.each([
  ["character", "", String.raw`a . \( [(] \^ [$] \d \0 \01 \1 \k \cJ \x41 \p`],
  ["character", "v", String.raw`\p{L} [\q{a|b}] [\\p] \0`],
  ["strings", "v", String.raw`\p{RGI_Emoji} [\q{ab}] [[\q{}]a]`],
  ["anchor", "", String.raw`^ $ \b \B`],
  ["reference", "", String.raw`\1(a) \k<n>(?<n>a)`],
  ["group", "", "(a) (?:a) (?<n>a)"],
  ["ahead", "", "(?=a) (?!a)"],
  ["behind", "", "(?<=a) (?<!a)"],
])("knows each %s, with flags %j", (kind, flags, sources) => {
  const kindOf = (source) => readPattern(new RegExp(source, flags))[0][0].kind;
  expect(sources.split(" ").filter((source) => kindOf(source) !== kind)).toEqual([]);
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
  expect(readPattern(new RegExp("a" + quantifier))[0][0]).toMatchObject({ min, max }),
);

test("inline modifiers change the flags of the terms inside them", () => {
  // Not every supported engine accepts these, so the pattern is given by its parts.
  const terms = flatten(readPattern({ source: "a(?i-s:b(?m:c))d", flags: "gsy" }));
  const characters = terms.filter(({ kind }) => kind === "character");
  expect(characters.map(({ flags }) => flags)).toEqual(["s", "i", "im", "s"]);
});

test("a backreference finds its group by number, or by a name however it is spelt", () => {
  const terms = flatten(readPattern(new RegExp(String.raw`(a)(?<\u{6e}a>b)\1\2\k<n\u0061>`)));
  const captures = terms.filter(isCapture);
  const references = terms.filter(({ kind }) => kind === "reference");
  const [first, second] = captures;
  expect(references.map((it) => targetsOf(it, captures))).toEqual([[first], [second], [second]]);
});
