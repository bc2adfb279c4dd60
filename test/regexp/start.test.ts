import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { factsOfPattern } from "../../src/regexp/facts.js";
import { includes } from "../../src/regexp/ranges.js";
import { mayStartWith } from "../../src/regexp/start.js";
import { sticky } from "../../src/regexp/sticky.js";
import { patterns, patternTexts, settingsFor } from "../support/random-patterns.js";

/** The closures' test of a first code unit, and the compiler's. */
const testsOf = (regexp) => [
  mayStartWith(regexp),
  (code) => includes(factsOfPattern(regexp).first, code),
];

test.each([
  [/abc/, "a", "bc"],
  [/ab|cd/y, "ac", "bd"],
  [/a?b*c+d/, "abc", "d"],
  [/a{0,12}b{10}c/, "ab", "c{"],
  [/a{10,}b/, "a", "b"],
  [/(?:ab|(?<name>c))d/, "ac", "bd?n"],
  [/(?:|a|b)c/, "abc", "d"],
  [/[a\]|]x/, "a]|", "x"],
  [/\.\d/, ".", "1a"],
  [/ab/i, "aA", "b"],
  [/.a/, "ab", "\n"],
  [/(?<!a)b/, "b", "a"],
  [/(?!a)b/, "b", "a"],
  [/\ba/, "a", "b"],
  [/^a$/m, "a", "b"],
  [/a|$/, "ab", ""],
  [/a*(?!b)/, "ab", ""],
  [/\x61\x62/, "a", "b"],
  [/\u{61}b/u, "a", "b"],
  [/\p{Lu}b/u, "AÉ", "b"],
  [/\cJb/, "\n", "b"],
  [/😀?a/, "\ud83d", "a"],
  [/😀?a/u, "\ud83da", "b"],
  [/(?=(a))\1b/, "ab", ""],
  [/(a)\1/, "a", "b"],
  [new RegExp("[[a][b]]c", "v"), "ab", "c"],
  [new RegExp("[\\q{ab|}]c", "v"), "ac", ""],
  [{ source: "(?i:a)b", flags: "" }, "aA", ""],
])("%p may start with %j, and not with %j", (pattern, starts, others) => {
  for (const mayStart of testsOf(pattern)) {
    const passed = (starts + others).split("").filter((char) => mayStart(char.charCodeAt(0)));
    expect(passed.join("")).toBe(starts);
  }
});

test("what is said of a random pattern holds wherever it is tried", () => {
  let refused = 0;
  fc.assert(
    fc.property(patterns, fc.array(patternTexts, { minLength: 6 }), (pattern, texts) => {
      const regexp = sticky(pattern);
      const lengthAt = (text, at) => {
        regexp.lastIndex = at;
        return regexp.test(text) ? Math.max(0, regexp.lastIndex - at) : undefined;
      };
      const { empty, mayFail } = factsOfPattern(regexp);
      const tests = testsOf(regexp);
      for (const text of texts) {
        for (let at = 0; at < text.length; at++) {
          const length = lengthAt(text, at);
          if (length === undefined) expect(mayFail).toBe(true);
          if (length === 0) expect(empty).toBe(true);
          if (tests.every((mayStart) => mayStart(text.charCodeAt(at)))) continue;
          refused++;
          expect([length, lengthAt("", 0)]).toEqual(empty ? [0, 0] : [undefined, undefined]);
        }
      }
    }),
    settingsFor(600),
  );
  expect(refused).toBeGreaterThan(1000);
});

test("the closures do not read a huge pattern, and the compiler does", () => {
  const huge = new RegExp("a".repeat(5000));
  expect(testsOf(huge).map((mayStart) => mayStart("b".charCodeAt(0)))).toEqual([true, false]);
});
