import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { sticky } from "../../src/regexp/sticky.js";
import { matchAt } from "../reference/interpreter/patterns.js";
import { patterns, patternTexts, settingsFor } from "../support/random-patterns.js";

test.each([
  ["^a|^b", "a|b"],
  ["^^a", "a"],
  ["(?:^a|(?<n>^b))|^c", "(?:a|(?<n>b))|c"],
  ["(^a)?", "(a)?"],
  ["(?=^a)", "(?=a)"],
  ["a(b)|^c", "a(b)|c"],
  ["a^", "a^"],
  ["(a)^", "(a)^"],
  ["a(^b)+", "a(^b)+"],
  ["(?<=^a|^b)", "(?<=^a|^b)"],
  ["(?<!^)", "(?<!^)"],
  ["[|^]|\\^|\\|^", "[|^]|\\^|\\|^"],
])("sticky turns %s into %s", (source, expected) => {
  expect(sticky(new RegExp(source)).source).toBe(expected);
});

test("in a group that repeats, ^ holds at the offset alone, and captures are the engine's", () => {
  const repeated = fc
    .tuple(patterns, fc.constantFrom("(?:^#|a)+", "(?:^a|#)*", "(?:(?:^|b)#){2}", "(?:^#|.)+?\\b"))
    .map(([{ source, flags }, frame]) => new RegExp(frame.split("#").join(source), flags + "d"));
  fc.assert(
    fc.property(repeated, patternTexts, (pattern, text) => {
      const regexp = sticky(pattern);
      for (let at = 0; at <= text.length; at++) {
        if (/[\udc00-\udfff]/.test(text[at])) continue;
        regexp.lastIndex = at;
        const match = regexp.exec(text);
        expect({ ...match }).toEqual({ ...matchAt(pattern, text, at) });
        if (match) expect(regexp.lastIndex).toBe(at + match[0].length);
      }
    }),
    settingsFor(600),
  );
});
