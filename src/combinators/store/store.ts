import { demand } from "../../core/errors.js";
import { stored } from "./kind.js";
import { asParser } from "../../core/parser.js";
import type { CheckOperator } from "../../core/types.js";
import type { Variable } from "../../core/variables.js";

/**
 * Sets a variable to this parser's value, and keeps the value.
 *
 * @example
 * const size = variable(0);
 * seq(integer().pipe(store(size)), ":", take(size.get())).parseOrThrow("2:ab"); // => [2, ":", "ab"]
 */
export function store<V>(variable: Variable<V>): CheckOperator<V> {
  demand("initial" in Object(variable), "store needs a variable");
  return (parser) => stored(asParser(parser), variable);
}
