import { recoveryOf } from "../combinators/recover/state.js";
import type { Run } from "../core/state.js";
import { Pass } from "./pass.js";

/** Whether a parser at this offset began well before the last pass stopped, and is in none that was scouted. */
export function isWorthScouting(pass: Pass, at: number): boolean {
  return at + pass.grain < pass.lastStop && at >= pass.scoutedTo;
}

/**
 * Where a value is wanted, nothing is reused. So such a parser first runs without its value, which
 * soon shows if this pass stops inside it too. If it matches, this takes that back and returns true,
 * unless that match `suffices`.
 */
export function scout(pass: Pass, run: Run, at: number, suffices?: () => boolean): boolean {
  const { state } = pass;
  const { furthest, failure, trail } = state;
  const recovery = recoveryOf(state);
  const reached = recovery?.reached;
  run(state, at, false);
  if (state.end < 0 || suffices?.()) return false;
  pass.scoutedTo = state.end;
  Object.assign(state, { furthest, failure, trail });
  if (recovery?.reached !== reached) recovery!.reach(reached!);
  return true;
}
