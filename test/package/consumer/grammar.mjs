import { alt, integer, lazy, trivia } from "pipeparse";
import { between, lexeme, map, sepBy } from "pipeparse/combinators";

const token = lexeme(trivia());

/** Nested lists of numbers, each doubled. */
export const list = lazy(() =>
  alt(
    token(integer()).pipe(map((n) => n * 2)),
    list.pipe(sepBy(token(",")), between(token("["), token("]"))),
  ),
);
