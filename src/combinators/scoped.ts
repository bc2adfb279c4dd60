import { CALL_BACK, SET_VARIABLES } from "../core/abilities.js";
import { demandFunction } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import type { CoreParser, WrapperNode } from "../core/node.js";
import { asParser, define } from "../core/parser.js";
import type { Run } from "../core/state.js";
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
  demand("initial" in Object(variable) && "update" in variable, "scoped needs a variable");
  demandFunction(fn, "scoped");
  const { initial } = variable;
  const setUp = variable.update(fn) as CoreParser;
  const link = ({ children, setUp }: WrapperNode): Run => {
    const { run } = children[0]!;
    return (state, at, keep) => {
      const outer = readVariable(state, variable, initial);
      setUp!.run(state, at, false);
      const value = run(state, at, keep);
      writeVariable(state, variable, outer, initial);
      return value;
    };
  };
  const facts = { name: "scoped", can: SET_VARIABLES | CALL_BACK, setUp, variable };
  return (parser) =>
    define<WrapperNode>({ kind: "wrapper", children: [asParser(parser)], ...facts }, link);
}
