import { dispatcher } from "./dispatch.js";
import { failAt, record } from "../../failure.js";
import type { ChoiceNode, CoreParser } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, type Run } from "../../state.js";

export function choice(children: readonly CoreParser[]): CoreParser {
  return define({ kind: "choice", children }, ({ children }: ChoiceNode): Run => {
    const planAt = dispatcher(children);
    return (state, at, keep) => {
      const { variables } = state;
      let plan = planAt(state, at);
      for (let tried = 0; plan.run !== undefined; plan = plan.next!, tried++) {
        // A recovery settles what failed before it, so that cannot wait to be recorded.
        if (state.shared.recovery && plan.index > tried) {
          record(state, at, plan.skipped);
          tried = plan.index;
        }
        const value = plan.run(state, at, keep);
        if (state.end <= at && plan.index > tried) record(state, at, plan.skipped);
        if (state.end !== FAILED) return value;
        state.variables = variables;
      }
      return failAt(state, at, plan.skipped);
    };
  });
}
