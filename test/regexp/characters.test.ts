import { charactersOf } from "../../src/regexp/characters.js";
import {
  complement,
  includes,
  isAll,
  overlap,
  range,
  union,
  within,
} from "../../src/regexp/ranges.js";

const CODES = [...Array(0x180).keys(), 0x1680, 0x2003, 0x2028, 0x212a, 0xd83d, 0xfeff, 0xffff];

// Each group has the flags, whether only the engine can judge past ASCII, and the classes.
test.each([
  [
    "",
    false,
    String.raw`a . \d \D \w \W \s \S \t \n \v \f \r \. \- \x41 \u00e9 é [a-c] [^a-c] [-a] [a-] [\d_] [\x41-\x43] [] [^] [\]] [\ud800-\udbff]`,
  ],
  ["", true, String.raw`[\d-x] [a-\d] \cJ [\b] \p [\xg1] [\u12] \q`],
  ["s", false, "."],
  ["i", false, String.raw`k K [a-c] [^X-b] [@-\[] \d`],
  ["i", true, String.raw`é \W`],
  ["u", false, String.raw`a \d \u{e9} [\u{41}-\u{5a}] \u00e9 \x41 [\ud7ff] [\ue000]`],
  [
    "u",
    true,
    String.raw`. [^a] \S \p{L} \p{Lu} \p{Ll} \p{M} \p{N} [\p{Nd}_] \p{Sm} \P{L} 😀 \u{1f600} \ud800 \udfff`,
  ],
  ["iu", true, "k [^s]"],
  ["v", true, "a [[a-z]--[aeiou]]"],
])("with flags %j, classes that are unsure: %s", (flags, unsure, sources) => {
  for (const source of sources.split(" ")) {
    const characters = charactersOf({ source, flags });
    const regexp = new RegExp(source, flags);
    const wrong = CODES.filter((code) => {
      const matches = regexp.test(String.fromCharCode(code));
      const known = !unsure || code < 128;
      const first = includes(characters.first, code);
      return (
        includes(characters.accepts, code) !== (known && matches) || first !== (matches || !known)
      );
    });
    expect([source, characters.unsure, wrong]).toEqual([source, unsure, []]);
  }
});

test("sets of ranges behave as sets, and stay sorted and apart", () => {
  const CODES = [0, 1, 2, 3, 4];
  const rangesOf = (bits) =>
    [
      ...CODES.map((code) => (bits >> code) & 1)
        .join("")
        .matchAll(/1+/g),
    ].map(({ index, 0: run }) => ({
      low: index,
      high: index + run.length - 1,
    }));
  const actual = [];
  const expected = [];
  for (let first = 0; first < 32; first++) {
    const one = rangesOf(first);
    actual.push(within(complement(one), 0, 4), complement(complement(one)), within(one, 1, 3, 1));
    expected.push(rangesOf(~first), one, rangesOf((first & 14) << 1));
    for (let second = 0; second < 32; second++) {
      actual.push(union(one, rangesOf(second)), overlap(one, rangesOf(second)));
      expected.push(rangesOf(first | second), !!(first & second));
    }
  }
  expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
  expect(complement(range(0, 0xfffe))).toEqual(range(0xffff));
  expect([range(0, 0xffff), range(1, 0xffff), range(0, 9), []].map(isAll)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
