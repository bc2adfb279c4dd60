// The compiler runs a pattern as loops, which never go back, where it finds that to be safe. Small
// patterns over three letters, each on every short input, meet the cases where it is not.
import fc from "fast-check";
import { regexp } from "pipeparse";
import { compile } from "pipeparse/compile";
import { check } from "./settings.js";

const inputsUpTo = (length) =>
  length
    ? ["", ...inputsUpTo(length - 1).flatMap((rest) => [..."abc"].map((c) => c + rest))]
    : [""];
const INPUTS = inputsUpTo(4);

function expectEngine(source) {
  const engine = new RegExp(source, "y");
  const parser = regexp(new RegExp(source)).pipe(compile());
  const wrong = INPUTS.filter((input) => {
    engine.lastIndex = 0;
    const result = parser.parse(input, { prefix: true });
    return (result.ok ? result.value : undefined) !== engine.exec(input)?.[0];
  });
  expect(wrong).toEqual([]);
}

const QUANTIFIERS = [
  "",
  "",
  "",
  "",
  "",
  "?",
  "?",
  "*",
  "+",
  "{0}",
  "{2}",
  "{0,2}",
  "{1,2}",
  "{2,}",
];

function patterns(depth) {
  const character = fc.constantFrom("a", "b", "c", "a", "b", "c", "[ab]");
  const atom = depth
    ? fc.oneof(
        character,
        patterns(depth - 1).map((inner) => `(?:${inner})`),
      )
    : character;
  const term = fc.tuple(atom, fc.constantFrom(...QUANTIFIERS)).map((parts) => parts.join(""));
  const branch = fc.array(term, { maxLength: 2 }).map((terms) => terms.join(""));
  return fc.array(branch, { minLength: 1, maxLength: 2 }).map((all) => all.join("|"));
}

test.each([1, 2])("a compiled pattern with groups %i deep matches as the engine says", (depth) =>
  check(
    fc.tuple(patterns(depth - 1), patterns(depth - 1), fc.constantFrom(...QUANTIFIERS)),
    600,
    ([first, second, quantifier]) => expectEngine(`(?:${first})${quantifier}(?:${second})`),
  ),
);

test.each(["(?:|b)c", "(?:a?|b)c", "(?:a*|b)c", "(?:a{0}|b)c", "(?:(?:a|)|b)c", "(?:a(?:|b)c)+"])(
  "in /%s/ an empty branch gives way to a later one",
  expectEngine,
);
