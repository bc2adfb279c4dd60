// The compiler reads the common classes itself. The regexp engine is the judge of that.
import fc from "fast-check";
import { charactersOf } from "../../src/regexp/characters.js";
import { check } from "./settings.js";

const words = (list) => list.trim().split(/\s+/);
const has = (ranges, unit) => ranges.some(({ low, high }) => low <= unit && unit <= high);
const upTo = (count) => Array.from({ length: count }, (_, unit) => unit);

/** The units that the compiler judges wrongly, each alone or as the start of a larger character. */
function misjudged(source, flags, units) {
  const { accepts, unsure, first } = charactersOf({ source, flags });
  const regexp = new RegExp(source, flags + "y");
  return units.filter((unit) =>
    ["", "\ude00"].some((tail) => {
      regexp.lastIndex = 0;
      const size = regexp.test(String.fromCharCode(unit) + tail) ? regexp.lastIndex : 0;
      if (size && !has(first, unit)) return true;
      return unsure && unit > 127 ? has(accepts, unit) : size !== +has(accepts, unit);
    }),
  );
}

test.each(["", "i", "u", "iu", "s"])(
  "each shorthand, on every code unit, with flags %j",
  (flags) => {
    const units = upTo(0x10000);
    for (const source of words(String.raw`. \d \D \s \S \w \W [^\s] [k-s] [^K]`))
      expect([source, misjudged(source, flags, units)]).toEqual([source, []]);
  },
);

test.each(words("L Lu Ll M N Nd P"))("the property %s", (name) => {
  for (const source of [`\\p{${name}}`, `\\P{${name}}`, `[^\\p{${name}}_]`])
    expect([source, misjudged(source, "u", upTo(0x400))]).toEqual([source, []]);
});

test("random classes", () => {
  const member = fc.constantFrom(
    " ",
    ...words(String.raw`
      a z A k - - ^ 4 _ é 😀 \d \s \w \W \S \] \\ \- \t \b \0 \x \x41 \u007f \u00e9 \u212a \ud83d
      \ude00 \uffff \u{41} \u{1f600} \p{L} \p{Lu} \cJ
    `),
  );
  const units = [...upTo(256), 0x17f, 0x2028, 0x212a, 0xd7ff, 0xd83d, 0xde00, 0xfeff, 0xffff];
  const drawn = fc.tuple(fc.array(member, { maxLength: 6 }), fc.constantFrom("", "u", "i", "iu"));
  check(drawn, 1500, ([members, flags]) => {
    const source = `[${members.join("")}]`;
    try {
      new RegExp(source, flags);
    } catch {
      fc.pre(false);
    }
    expect(misjudged(source, flags, units)).toEqual([]);
  });
});
