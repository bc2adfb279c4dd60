import { memoized } from "./kind.js";
import { asParser } from "../../core/parser.js";
import type { NotAStep, SameOperator } from "../../core/types.js";
import { refuseUncalled } from "../../core/uncalled.js";

/**
 * Runs this parser once for each offset and state of the variables, and allows left recursion
 * through it.
 *
 * @example
 * const difference: Parser<number> = alt(
 *   seq(lazy(() => difference), "-", integer()).pipe(combine((a, _, b) => a - b)),
 *   integer(),
 * ).pipe(memo());
 * difference.parseOrThrow("3-2-1"); // => 0
 */
export function memo(this: NotAStep): SameOperator;
export function memo(given?: unknown): SameOperator {
  refuseUncalled(given, "memo");
  return (parser) => memoized(asParser(parser));
}
