import { commit } from "../core/kinds/commit.js";
import { asParser } from "../core/parser.js";
import type { NotAStep, SameOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";

/**
 * Commits any failure of this parser: no enclosing choice, option or repetition backtracks from it.
 *
 * @example
 * alt(seq("#", digit().pipe(required())), "#x").parse("#x").ok; // => false
 */
export function required(this: NotAStep): SameOperator;
export function required(given?: unknown): SameOperator {
  refuseUncalled(given, "required");
  return (parser) => commit(asParser(parser), "required");
}

/**
 * Commits a failure of this parser that lies past its start, as Parsec does.
 *
 * @example
 * const tag = alt(seq("#", digit()).pipe(commitIfConsumed()), "#x", "x");
 * tag.parse("#x").ok; // => false
 * tag.parse("x").ok; // => true
 */
export function commitIfConsumed(this: NotAStep): SameOperator;
export function commitIfConsumed(given?: unknown): SameOperator {
  refuseUncalled(given, "commitIfConsumed");
  return (parser) => commit(asParser(parser), "commitIfConsumed");
}

/**
 * Makes a committed failure of this parser ordinary again.
 *
 * @example
 * alt(seq("#", digit().pipe(required())).pipe(attempt()), "#x").parse("#x").ok; // => true
 */
export function attempt(this: NotAStep): SameOperator;
export function attempt(given?: unknown): SameOperator {
  refuseUncalled(given, "attempt");
  return (parser) => commit(asParser(parser), "attempt");
}
