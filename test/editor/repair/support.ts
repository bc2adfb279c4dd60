import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { textOf } from "../../../src/editor/repair/fixes.js";
import { Scene } from "../../../src/editor/repair/scene.js";
import { Workbench } from "../../../src/editor/repair/workbench.js";
import { parsedBy } from "../../support/snapshots.js";

export const token = C.lexeme(P.trivia({ line: "//", block: ["/*", "*/"] }));
export const word = (text) => token(P.keyword(text));
export const name = token(P.identifier(/[a-z]+/, { reserved: ["if", "then", "else", "end"] }));

const value = P.lazy(() =>
  P.alt(
    token(P.integer().pipe(C.must((number) => number < 100, "too large"))),
    token(P.quoted()),
    name,
    value.pipe(C.sepBy(token(",")), C.between(token("["), token("]"))),
  ).pipe(
    C.label("value"),
    C.precedence([
      [C.prefix(token("!"), () => 0)],
      [C.infixLeft(token("*"), () => 0)],
      [C.infixLeft(token("<="), () => 0), C.infixLeft(token("=="), () => 0)],
    ]),
  ),
);
const statements = P.lazy(() =>
  P.alt(
    P.seq(
      word("if"),
      value,
      word("then"),
      statements,
      P.seq(word("else"), statements).pipe(C.optional()),
      word("end"),
    ),
    P.seq(name, token("="), value, token(";")),
    P.seq(name, statements.pipe(C.between(token("{"), token("}")))),
  ).pipe(C.many()),
);

/** `a = [1, !b * "c"];`, `a { … }` and `if a then … else … end`. A number over 99 is refused. */
export const braced = token("").pipe(C.next(statements));

/** `a: 1`, or `a:` above an indented block of the same. */
export const indented = P.lazy(() =>
  P.seq(P.regexp(/[a-z]+/), ":", P.alt(P.seq(" ", P.integer()), indented)).pipe(C.block()),
);

/** The scene of a text's error. A `¦` marks where the last edit ended. */
export function sceneOf(marked, parser = braced, allowsHoles = true) {
  const cursor = marked.includes("¦") ? marked.indexOf("¦") : undefined;
  const { snapshot, errors } = parsedBy(parser, marked.replace("¦", ""));
  return new Scene(new Workbench(snapshot), errors[0], { allowsHoles, cursor }, false);
}

/** A text with a change in it: `‹deleted›` and `«inserted»`. */
export function changed(text, { from, to, pieces }) {
  const deleted = from < to ? `‹${text.slice(from, to)}›` : "";
  const inserted = pieces.length || from === to ? `«${textOf(pieces)}»` : "";
  return text.slice(0, from) + deleted + inserted + text.slice(to, Infinity);
}

const FLAGS = ["endsLine", "isFinal", "isProgress"];

/** Each candidate as its cost, its change, and what else it says of itself. */
export const listed = (scene, candidates) =>
  [...candidates].map((candidate) =>
    [
      +candidate.cost.toFixed(2),
      changed(scene.text, candidate),
      ...FLAGS.filter((flag) => candidate[flag]),
      ...(candidate.guesses === Infinity ? ["noGuesses"] : []),
    ].join(" "),
  );
