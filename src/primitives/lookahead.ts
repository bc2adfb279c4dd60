import { demandString } from "../core/arguments.js";
import { expecting } from "../core/failure.js";
import { lookAhead, lookAway } from "../core/kinds/look.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, Parser, ValueOf } from "../core/types.js";

/**
 * Yields a parser's value, and consumes nothing.
 *
 * @example
 * seq(lookahead(digit()), integer()).parseOrThrow("42"); // => ["4", 42]
 */
export function lookahead<P extends AnyParserLike>(parser: P): Parser<ValueOf<P>, InputOf<P>> {
  return lookAhead(toParser(parser));
}

/**
 * Matches only where a parser does not, and consumes nothing. `expected` names what should be there.
 *
 * @example
 * not("0", "a digit from 1").pipe(next(integer())).parseOrThrow("07"); // throws ParseError: 1:1: expected a digit from 1, found "07"
 */
export function not<P extends AnyParserLike>(
  parser: P,
  expected?: string,
): Parser<undefined, InputOf<P>> {
  if (expected === undefined) return lookAway(toParser(parser), expecting());
  demandString(expected, "not");
  return lookAway(toParser(parser), expecting(expected));
}
