import { guardEffect } from "../failure.js";
import type { CoreParser, StoreNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";
import { changeVariable } from "../variables.js";

function linkStore({ children, variable }: StoreNode): Run {
  const { run } = children[0]!;
  const { initial } = variable;
  return (state, at) => {
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    changeVariable(state, variable, initial, value);
    return value;
  };
}

export function stored(parser: CoreParser, variable: StoreNode["variable"]): CoreParser {
  return define({ kind: "store", children: [parser], variable }, linkStore);
}
