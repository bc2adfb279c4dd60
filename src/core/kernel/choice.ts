import { dispatcher } from "../analysis/dispatch.js";
import { failAt, record } from "../failure.js";
import type { ChoiceNode, Kernel } from "../node.js";
import { define } from "../parser.js";
import { FAILED, type Run } from "../state.js";

function linkChoice({ children }: ChoiceNode): Run {
  const planAt = dispatcher(children);
  return (state, at, keep) => {
    const { variables } = state;
    let plan = planAt(state, at);
    for (; plan.run; plan = plan.next!) {
      const value = plan.run(state, at, keep);
      const { end } = state;
      if (end !== FAILED) {
        if (end <= at && plan.skipped.size) record(state, at, plan.skipped);
        return value;
      }
      state.variables = variables;
    }
    return failAt(state, at, plan.skipped);
  };
}

export function choice(children: readonly Kernel[]): Kernel {
  return define({ kind: "choice", children }, linkChoice);
}
