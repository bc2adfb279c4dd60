import { CALL_BACK, SET_VARIABLES } from "../core/abilities.js";
import { demandFunction } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { wrapper } from "../core/kinds/wrapper.js";
import { asParser } from "../core/parser.js";
import type { SameOperator } from "../core/types.js";
import { readVariable, writeVariable, type Variable } from "../core/variables.js";

/**
 * Lets this parser see `fn(current)` in a variable. Afterwards the old value is back.
 *
 * @example
 * const depth = variable(0);
 * seq(depth.get().pipe(scoped(depth, (n) => n + 1)), depth.get()).parseOrThrow(""); // => [1, 0]
 */
export function scoped<V>(variable: Variable<V>, fn: (current: V) => V): SameOperator {
  demand("initial" in Object(variable), "scoped needs a variable");
  demandFunction(fn, "scoped");
  const { initial } = variable;
  return (parser) =>
    wrapper(
      asParser(parser),
      { name: "scoped", can: SET_VARIABLES | CALL_BACK },
      (run) => (state, at, keep) => {
        const outer = readVariable(state, variable, initial) as V;
        writeVariable(state, variable, fn(outer), initial);
        const value = run(state, at, keep);
        writeVariable(state, variable, outer, initial);
        return value;
      },
    );
}
