import { demandFunction } from "../core/arguments.js";
import { repeat } from "../core/kinds/repeat/repeat.js";
import { asParser } from "../core/parser.js";
import type { ValueOperator } from "../core/types.js";

/**
 * Repeats this parser and folds the values into one, with no array. `initial` runs for each fold,
 * so `step` may change what it made.
 *
 * @example
 * digit().pipe(fold(() => 0, (sum, char) => sum + Number(char))).parseOrThrow("123"); // => 6
 */
export function fold<A, B>(initial: () => B, step: (total: B, item: A) => B): ValueOperator<A, B> {
  demandFunction(initial, "fold");
  demandFunction(step, "fold");
  return (parser) => repeat(asParser(parser), { min: 0, max: Infinity, fold: { initial, step } });
}
