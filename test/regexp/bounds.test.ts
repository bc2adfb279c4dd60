// The short cuts by which a stream avoids matching a partial form.
import { barrierIn, quotaOf } from "../../src/regexp/partial/barrier.js";
import { isHuge, runOf, stringRun } from "../../src/regexp/partial/bounds.js";
import { stallOf } from "../../src/regexp/partial/stall.js";
import { readPattern } from "../../src/regexp/read.js";
import { sticky } from "../../src/regexp/sticky.js";

test.each([
  [/a+b/, [Infinity, 1, 0]],
  [/(?:a{2}b){3}|a/, [7, 3, 0]],
  [/[a-c]a{0}(?=b)/, [1, 2, 1]],
  [/(?:a*){0}b/, [0, 1, 0]],
  [/(a)\1/, [Infinity, 0, 0]],
  [/[^]*/, [Infinity, Infinity, Infinity]],
  [/[^]{4096}/, [4096, 4096, 4096]],
  [new RegExp("a[\\q{ab}]", "v"), undefined],
  [{ source: "(a)(?i:\\1)", flags: "" }, undefined],
  [{ source: "(?i:A)", flags: "" }, [1, 0, 0]],
])("%p can pass so many of a, b and c", (regexp, expected) => {
  const quota = quotaOf(readPattern(regexp));
  expect(quota && [97, 98, 99].map(quota)).toEqual(expected);
});

test.each([
  ["aacaa", 0, 2],
  ["aacaa", 2, 2],
  ["aacaa", 3, -1],
  ["abaaba", 0, 1],
  ["aaaaba", 0, -1],
  ["a\x80a", 0, -1],
  ["c" + "a".repeat(4095), 0, 0],
  ["c" + "a".repeat(4096), 0, -1],
])("case %#: the last offset from which /a+b/ cannot reach the end", (text, from, expected) => {
  expect(barrierIn(text, from, quotaOf(readPattern(/a+b/)))).toBe(expected);
});

test.each([
  [/ab|c/, "cbax", 2],
  [/(?:ab?){2}c/, "aaaaaaa", 5],
  [/a+b/, "babax", 4],
  [/a{0}\b/, "aa", 0],
  [/\b/, "aa", 0],
  [/(a)\1/, "xyz", 3],
  [{ source: "(?i:a)", flags: "" }, "xyz", 3],
])("%p could pass the start of %j", (regexp, text, length) => {
  expect(new RegExp(runOf(readPattern(regexp))).exec(text)[0]).toHaveLength(length);
});

test.each([
  ["[\\q{ab|^c}x]", "b^acx", 4],
  ["[\\q{\\u{61}\\}}]", "a}b", 2],
  ["[\\q{}]", "👩", 0],
  ["\\p{RGI_Emoji}", "👩‍👧x", 5],
])("a string of %s could start as %j does", (source, text, length) => {
  expect(new RegExp(stringRun(source), "v").exec(text)[0]).toHaveLength(length);
});

test("a pattern is huge by the terms that would be followed", () => {
  const terms = (count) => "a".repeat(count);
  const sources = [terms(1000), terms(1001), `(${terms(1000)})`, `(${terms(1001)})`];
  expect(sources.map((source) => isHuge(readPattern(new RegExp(source))))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test.each([
  [/"[^"]*"/, '"ab', ["cd", "", 'e"'], 2],
  [/a+b*c/, "aab", ["bb", "ba"], 1],
  [/a*?b/, "aa", ["aa", "ab"], 1],
  [/a*?b+c/, "aa", ["aa", "x"], 1],
  [/a{1,9}/, "aa", ["aaa", "aaa", "a"], 2],
  [/x(?:y(\d+))/, "xy1", ["23", "z"], 1],
  [/"(?:[^"\\]|\\.)*"/, '"a\\', ['"b\\', '"', '"'], 2],
  [/(?:a(?=b)b)+c/, "ab", ["ab", "c"], 1],
  [/[^;]*/u, "a", ["😀", "\ud83d"], 1],
  [/[^;]*/, "a", ["b".repeat(262_144), "b".repeat(262_145)], 1],
  [/(?:<[^>]*>)*/, "<a", ["b".repeat(4000), "b".repeat(200), "b"], 2],
])("%s stalls on %j for some chunks", (regexp, text, chunks, count) => {
  const stall = stallOf(text, sticky(regexp), 0);
  expect(chunks.findIndex((chunk) => !stall(chunk))).toBe(count);
});

test.each([
  [/ab/, "a"],
  [/a*bc/, "aab"],
  [/(?:ab)*?c/, "abab"],
  [/(?=a*)/, "aa"],
  [/(?:ab){2,}/, "abab"],
  [/(?:a\b.)*/, "a "],
  [/(?:a+b){0,3}/, "aa"],
  [/a*/, "a".repeat(262_145)],
])("case %#, %s, has no stall", (regexp, text) => {
  expect(stallOf(text, sticky(regexp), 0)).toBeUndefined();
});
