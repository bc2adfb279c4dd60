// The table that skips space must end as the space's own parser does, and spare it most runs.
import * as P from "pipeparse";
import { bytes } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { spaceSkipper } from "../../src/combinators/lexeme/space.js";
import { createState } from "../../src/core/execute.js";
import { expectedBy } from "../../src/core/failure.js";

const TEXTS = { solid: "a", blanks: "  a", comment: " #c\na", end: " ", wide: " é" };

function endingOf(skip, text) {
  const state = createState(text, {});
  skip(state, 0);
  return [state.end, state.furthest, state.furthest < 0 ? [] : expectedBy(state.failure)];
}

const comment = P.regexp(/#.*\n/);
const loop = (...alternatives) => P.alt(...alternatives).pipe(C.many());

test.each([
  ["a pattern", P.regexp(/\s*/), "solid blanks comment"],
  [
    "a labelled pattern",
    P.regexp(/[ \t]*/).pipe(C.label("space"), C.to(0)),
    "solid blanks comment",
  ],
  ["a lazy pattern", P.regexp(/\s*?/), "solid"],
  ["a pattern with comments", P.regexp(/(?:\s|#.*)*/), "solid"],
  ["a pattern with a group", P.regexp(/(\s*)/, 1), "solid"],
  ["trivia", P.trivia({ line: "#" }), "solid blanks"],
  ["a loop of one pattern", P.regexp(/\s+/).pipe(C.many()), "solid blanks comment"],
  ["a loop of patterns", loop(comment, /\s/), "solid blanks"],
  ["a loop of literals", loop("\t", " "), "solid blanks comment"],
  ["a labelled loop", loop(/\s+/, comment).pipe(C.label("space")), "solid blanks"],
  ["a loop in a context", loop(/\s+/, comment).pipe(C.context("space")), "solid"],
  ["a loop with a callback", P.regexp(/\s+/).pipe(C.map(String), C.many()), "solid"],
  ["a loop that begins with a longer literal", loop("  ", " "), "solid"],
  ["a loop of a keyword", P.keyword(" ").pipe(C.many()), "solid"],
  ["a loop of a counted pattern", P.regexp(/ {2}/).pipe(C.many()), "solid"],
  ["a loop with a limit", P.string(" ").pipe(C.many({ max: 1 })), "solid"],
  ["a loop with a separator", P.string(" ").pipe(C.sepBy("#")), "solid"],
  ["space that must be there", P.regexp(/\s+/), ""],
])("%s", (_, space, expected) => {
  let runs = 0;
  const counted = { ...space, run: (...given) => (runs++, space.run(...given)) };
  const skip = spaceSkipper(counted);
  const spared = Object.entries(TEXTS).filter(([, text]) => {
    const own = endingOf((state, at) => space.run(state, at, false), text);
    // Each run may teach the table one character.
    for (let round = 0; round < 3; round++) {
      runs = 0;
      expect(endingOf(skip, text)).toEqual(own);
    }
    return runs === 0;
  });
  expect(spared.map(([name]) => name).join(" ")).toBe(expected);
});

test("bytes have no table", () => {
  expect(spaceSkipper(bytes([32]).pipe(C.many()))).toBeUndefined();
});
