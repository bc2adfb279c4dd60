import { failAt, record } from "../../failure.js";
import type { ChoiceNode, CoreParser } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, type Run, type State } from "../../state.js";
import { predictor, type Plan } from "./predict.js";

/**
 * The alternatives of a choice, with those of the nested ones that `opens` picks in their place.
 * A chain of `or` is then one choice, however long.
 */
export function alternativesOf(
  { children }: Pick<ChoiceNode, "children">,
  opens: (nested: CoreParser) => boolean = () => true,
): CoreParser[] {
  const alternatives: CoreParser[] = [];
  let opened: Set<CoreParser> | undefined;
  const pending = [...children].reverse();
  for (let part; (part = pending.pop());) {
    const { kind, children } = part.node;
    // One that is shared is opened once, or a grammar that doubles at each level would explode.
    if (kind !== "choice" || !children.length || opened?.has(part) || !opens(part)) {
      alternatives.push(part);
      continue;
    }
    (opened ??= new Set()).add(part);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]!);
  }
  return alternatives;
}

function linkChoice(node: ChoiceNode): Run {
  let planAt: ((state: State, at: number) => Plan) | undefined;
  return (state, at, keep) => {
    const { trail } = state;
    planAt ??= predictor(alternativesOf(node));
    let plan = planAt(state, at);
    for (let tried = 0; plan.run !== undefined; plan = plan.next!, tried++) {
      // A handler settles what failed before it, so that cannot wait to be recorded.
      if (plan.index > tried && state.shared.handler) {
        record(state, at, plan.skipped);
        tried = plan.index;
      }
      const value = plan.run(state, at, keep);
      if (state.end <= at && plan.index > tried) record(state, at, plan.skipped);
      if (state.end !== FAILED) return value;
      state.trail = trail;
    }
    return failAt(state, at, plan.skipped);
  };
}

export function choice(children: readonly CoreParser[]): CoreParser {
  return define({ kind: "choice", children }, linkChoice);
}
