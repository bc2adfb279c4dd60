// What recovery keeps among the variables, so that backtracking undoes it and `memo` sees it.
// The values are plain numbers and strings, so that equal paths give equal states.
import { pathOf } from "../../core/inner.js";
import type { State } from "../../core/state.js";
import type { Trail } from "../../core/trail.js";
import { readVariable, variableIn, withVariable, writeVariable } from "../../core/variables.js";
import { INDENT, MISPLACED } from "../block/variables.js";

/** How many recoveries lie on the current path. */
const COUNT = "recoveries";
/** Where the last of them started, until a block has dealt with it. */
const START = "recovered from";
/** An empty stretch of input that a recovery must not stay within. */
const FORBIDDEN = "forbidden";

export function countRecoveries(trail: Trail): number {
  return variableIn(trail, COUNT, 0) as number;
}

export function markRecovery(state: State, start: number): void {
  writeVariable(state, COUNT, countRecoveries(state.trail) + 1);
  // Outside a block nobody would clear it, and no outcome from before could be reused after it.
  if (readVariable(state, INDENT) !== undefined || readVariable(state, START))
    writeVariable(state, START, pathOf(state, start, start));
}

/** Whether a block has nothing to do about the item that it has just read. */
export function isBetweenLines(trail: Trail): boolean {
  return !variableIn(trail, START) && !variableIn(trail, MISPLACED);
}

/** The variables of one trail, with the marks of another that matter only to a `recover` that acts. */
export function withMarksOf(trail: Trail, other: Trail): Trail {
  for (const key of [COUNT, FORBIDDEN]) {
    const value = variableIn(other, key);
    if (value !== variableIn(trail, key)) trail = withVariable(trail, key, value);
  }
  return trail;
}

/** Whether the last recovery started at `at`. Asking clears the mark. */
export function takeRecovery(state: State, at: number): boolean {
  const start = readVariable(state, START);
  if (!start) return false;
  writeVariable(state, START, undefined);
  return start === pathOf(state, at, at);
}

export function forbidEmptyRecovery(state: State, at: number): void {
  writeVariable(state, FORBIDDEN, pathOf(state, at, at));
}

export function isForbidden(state: State, start: number, end: number): boolean {
  const forbidden = readVariable(state, FORBIDDEN) as string | undefined;
  return !!forbidden && pathOf(state, start, end).startsWith(forbidden);
}
