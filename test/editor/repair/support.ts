import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { lexiconOf } from "../../../src/editor/repair/lexicon.js";
import { Site } from "../../../src/editor/repair/site.js";
import { stopOf, Workbench } from "../../../src/editor/repair/workbench.js";
import { Draft } from "../../../src/reuse/draft.js";
import { Memory } from "../../../src/reuse/memory.js";
import { Rope } from "../../../src/reuse/rope.js";

const token = C.lexeme(P.trivia({ line: "//", block: ["/*", "*/"] }));
const name = token(P.regexp(/[a-z]+/).pipe(C.label("name")));
const value = P.lazy(() =>
  P.alt(
    token(P.integer()),
    token(P.quoted()),
    value.pipe(C.sepBy(token(",")), C.between(token("["), token("]"))),
  ),
);

/** Statements such as `let a := [1, "b"];`. */
export const lets = P.seq(token(P.keyword("let")), name, token(":="), value, token(";")).pipe(
  C.many(),
);

export function judged(text, parser = lets) {
  return new Draft({ parser }, Rope.of(text), Memory.empty()).judge();
}

/** The surroundings of a text's first error. */
export function siteIn(text, parser = lets) {
  const { draft, state } = judged(text, parser);
  return new Site(new Workbench(draft), lexiconOf(parser), stopOf(state));
}

/** An edit as `from-to:insert`. */
export const brief = ({ from, to, insert }) => `${from}-${to}:${insert}`;
