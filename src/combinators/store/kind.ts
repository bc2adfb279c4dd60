import { guardEffect } from "../../core/failure.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import type { Run } from "../../core/state.js";
import { changeVariable } from "../../core/variables.js";

/** Sets a variable to its child's value. */
export interface StoreNode extends NodeBase {
  readonly kind: "store";
  readonly variable: { readonly initial: unknown };
}

declare module "../../core/node.js" {
  interface Kinds {
    store: StoreNode;
  }
}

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
