import type { Run } from "../core/state.js";
import type { Pass } from "./pass.js";

/** Whether a parser at this offset began well before the end of the input of a feed's last pass. */
export function isWorthScouting(pass: Pass, at: number): boolean {
  return at + pass.grain < pass.seen;
}

/**
 * Where a value is wanted, nothing is reused. So such a parser first runs without its value, which
 * soon shows if it is still unfinished. If it is not, then neither is anything inside it.
 */
export function scouted(pass: Pass, run: Run, at: number): unknown {
  const { state, seen } = pass;
  const { far, failure, variables } = state;
  run(state, at, false);
  if (state.end < 0) return undefined;
  Object.assign(state, { far, failure, variables });
  pass.seen = 0;
  const value = run(state, at, true);
  pass.seen = seen;
  return value;
}
