import { expect, test } from "@jest/globals";
import { lazy, regexp, seq, skipUntil } from "pipeparse";
import { block, map, optional, recover } from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";

const word = regexp(/[a-z\0]+/);
const tree = lazy(() =>
  seq(word, tree.pipe(block(), optional([]))).pipe(
    map(([name, parts]) => (parts.length ? `${name}(${parts})` : name)),
  ),
);
const outline = tree.pipe(block());
const MIXED = "indentation mixes tabs and spaces differently from the lines above";

test("a deeper indentation extends the outer one at its end", () => {
  expect(outcome(outline, "a\n\tb\n\t c\n\td\ne")).toEqual({ value: ["a(b(c),d)", "e"] });
});

test.each([
  ["a tab before the level's space", " a\n\t b", `5: ${MIXED}`],
  ["only the end of the level", "\t a\n b", `5: ${MIXED}`],
  ["only the end of an outer level", "a\n\t b\n\t  c\n d", `12: ${MIXED}`],
])("%s is mixed indentation", (_, input, error) => {
  expect(outcome(outline, input)).toEqual({ errors: [error] });
});

test("a line that adds a tab to a level of spaces is indented too far", () => {
  expect(outcome(word.pipe(block()), " a\n \tb")).toEqual({
    errors: ["5: unexpected indentation"],
  });
});

test("NUL is content, not the end of a line", () => {
  expect(outcome(outline, "\0\n \0a")).toEqual({ value: ["\0(\0a)"] });
});

test("recovery skips whole deeper lines, whatever they hold and are indented with", () => {
  const item = word.pipe(recover(skipUntil("\n"), () => "?"));
  expect(outcome(item.pipe(block()), " 1\n \tx\0y\n b")).toMatchObject({
    errors: [expect.stringMatching(/^1: /)],
    recovered: ["?", "b"],
  });
});
