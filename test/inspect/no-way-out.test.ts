import { describe, expect, test } from "@jest/globals";
import { alt, createLanguage, generate, GrammarError, lazy, regexp, seq } from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { complete, sample } from "pipeparse/inspect";

const name = regexp(/[a-z]+/).pipe(C.must((text) => text === "xylophone", "unknown name"));
const bracketed = C.between("(", ")");
const labelled = C.label("term");
const recursive = (make) => {
  const term = lazy(() => make(term).pipe(labelled));
  return term;
};
const mapped = (parser) =>
  Array.from({ length: 60 }).reduce((last) => last.pipe(C.map(String)), parser);
const asFunction = () => alt(name, lazy(asFunction).pipe(bracketed)).pipe(labelled);

describe.each([
  ["one rule", recursive((term) => alt(name, term.pipe(bracketed)))],
  ["two calls", recursive((term) => alt(seq(term, ",", term).pipe(bracketed), name))],
  ["a long pipeline", recursive((term) => alt(name, mapped(term).pipe(bracketed)))],
  ["a loop", recursive((term) => alt(name, term.pipe(C.sepBy1(","), bracketed)))],
  [
    "chain",
    recursive((term) =>
      alt(
        name,
        regexp(/\(/).pipe(
          C.chain(() => term),
          C.skip(")"),
        ),
      ),
    ),
  ],
  [
    "generate",
    recursive((term) =>
      alt(
        name,
        generate(function* () {
          yield* term;
        }).pipe(bracketed),
      ),
    ),
  ],
  ["a function", asFunction()],
  [
    "a language",
    createLanguage({
      Term: (r) => alt(name, r.Group).pipe(labelled),
      Group: (r) => r.Term.pipe(bracketed),
    }).Term,
  ],
])("recursion whose only way out is a check that chance never passes: %s", (_, parser) => {
  test("is completed", () => {
    const term = { text: "term", kind: "label", from: 1 };
    expect(complete(parser, "(")).toEqual([term]);
    expect(openDocument(parser, "(").complete(1)).toContainEqual(term);
  });

  test.each([0, 1, 2])("cannot be sampled, and the check is blamed (seed %i)", (seed) => {
    const attempt = () => sample(parser, { seed });
    expect(attempt).toThrow(GrammarError);
    expect(attempt).toThrow(/^cannot make a sample: .*at term: unknown name$/);
  });

  test("is sampled with an example", () => {
    const texts = sample(parser, { examples: ["xylophone"] });
    expect(texts.map((text) => parser.parse(text).ok)).toEqual(Array(10).fill(true));
  });
});

test("a grammar too deep for the sampler's stack gives a GrammarError", () => {
  const deep = Array.from({ length: 20_000 }).reduce((last) => last.pipe(bracketed), regexp(/a/));
  expect(() => sample(deep)).toThrow(GrammarError);
});
