// What a repetition does with a round that consumed nothing.
import { haltMistake } from "../../failure.js";
import type { RepeatNode } from "../../node.js";
import type { State } from "../../state.js";
import type { Trail } from "../../trail.js";

export const KEEP_ROUND = 0;
/** Leave the round out, and end; or fail, if `state.end` now says so. */
export const DROP_ROUND = 1;
export const RETRY_ROUND = 2;

export function haltEmptyLoop(state: State, at: number): undefined {
  const { line, column } = state.span(at, at).start;
  return haltMistake(
    state,
    `a repeated parser matched nothing at ${line}:${column}: make each round consume input, as with many1() for many()`,
  );
}

/** Decides on a round that ended at `at`, where it began with the variables `before`. */
export function emptyRound(
  state: State,
  { min, max }: Pick<RepeatNode, "min" | "max">,
  at: number,
  count: number,
  before: Trail,
): number {
  if (state.shared.handler?.retract(state, at, before)) return RETRY_ROUND;
  if (at === state.length) {
    state.monitor?.reachedEnd();
    return count < min ? KEEP_ROUND : DROP_ROUND;
  }
  if (max < Infinity) return KEEP_ROUND;
  haltEmptyLoop(state, at);
  return DROP_ROUND;
}
