import { arrayOf } from "../../array-of.js";
import { demand } from "../../errors.js";
import { guardEffect, haltMistake } from "../../failure.js";
import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, KEEP, RETRY, STOP, type Run, type State, type Variables } from "../../state.js";

export type RepeatOptions = Omit<RepeatNode, "kind" | "children">;

/** Checks the bounds of a repetition, and fills in their defaults. */
export function bounds(min = 0, max = Infinity): { min: number; max: number } {
  demand(min >= 0 && min <= max && min % 1 === 0 && !(max % 1), "needs integers 0 <= min <= max");
  return { min, max };
}

export const EMPTY_LOOP = "a repeated parser matched nothing";

export function emptyRound(
  state: State,
  { min, max }: RepeatOptions,
  at: number,
  count: number,
  before: Variables,
): number {
  if (state.shared.recovery?.retract(state, at, before)) return RETRY;
  if (at < state.length) {
    if (max < Infinity) return KEEP;
    haltMistake(state, EMPTY_LOOP);
  } else {
    state.more?.();
  }
  return count < min ? KEEP : STOP;
}

export function repeat(item: CoreParser, options: RepeatOptions): CoreParser {
  return define({ kind: "repeat", children: [item], ...options }, (node: RepeatNode): Run => {
    const { min, max, fold, onEmpty = emptyRound } = node;
    const item = node.children[0]!.run;
    return (state, at, keep) => {
      if (fold) guardEffect(state);
      let result = fold ? fold.initial() : keep && arrayOf();
      let { variables } = state;
      for (let count = 0; count < max;) {
        const value = item(state, at, keep || !!fold);
        if (state.end === at) {
          const action = onEmpty(state, node, at, count, variables);
          if (action === RETRY) continue;
          if (state.end < 0) return undefined;
          if (action === STOP) break;
        } else if (state.end < 0) {
          if (state.end !== FAILED || count < min) return undefined;
          break;
        }
        at = state.end;
        variables = state.variables;
        count++;
        if (fold) result = fold.step(result as never, value as never);
        else if (keep) (result as unknown[]).push(value);
      }
      state.variables = variables;
      state.end = at;
      return result;
    };
  });
}
