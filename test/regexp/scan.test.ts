import { loopsOfPattern, soleCharacterOf } from "../../src/regexp/scan.js";

test.each([
  /a+b/,
  /\d+(?:\.\d+)?/,
  /"(?:[^"\\]|\\.)*"/,
  /ab|ac/,
  /(?:a|b)c/,
  /(?:a|)b/,
  /a{2}a/,
  /a*a*/,
  /a?b?c/,
  /(?:ab){2}a/,
  /(?:a+b)*c/,
  /(?:a|ab)?/,
  /(?:a?)b/,
  /(?:a+)?b/,
  /(?:ab?)*/,
  new RegExp("a".repeat(32)),
])("%s runs as loops", (regexp) => expect(loopsOfPattern(regexp)).toMatchObject({ unsure: false }));

test.each([
  /a+a/,
  /a?b?a/,
  /(?:a|ab)c/,
  /(?:a?|b)c/,
  /(?:|a)b/,
  /(?:b|a?)b/,
  /(?:a?)*/,
  /(?:a?){2}/,
  /(?:a?)?/,
  /(?:ab)*a/,
  /(?:a+){2}/,
  /(?:ab?)+b/,
  /(?:a|ab){2}/,
  /(?:a+)b?a/,
  /a+?/,
  /a\b/,
  /(a)\1/,
  new RegExp("a".repeat(33)),
])("%s is left to the engine", (regexp) => expect(loopsOfPattern(regexp)).toBeUndefined());

test("loops say if a character may need the engine", () => {
  expect([/a\p{L}/u, /(?:a)b/u].map((regexp) => loopsOfPattern(regexp).unsure)).toEqual([
    true,
    false,
  ]);
});

test("a pattern may depend on just its first character", () => {
  const given = [/a/, /a+/, /a*/, /a{2}/, /ab/, /a|/, /(?:a)/, /(?:)/];
  expect(given.filter(soleCharacterOf)).toEqual([/a/, /a+/]);
});
