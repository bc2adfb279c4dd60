// What recovery keeps among the variables, so that backtracking undoes it and `memo` sees it.
// The values are plain numbers and strings, so that equal paths give equal states.
import type { State, Variables } from "../../state.js";
import { readVariable, variableIn, withVariable, writeVariable } from "../../variables.js";
import { INDENT, MISPLACED } from "../line-variables.js";
import { stretch } from "../reparse/stretch.js";

/** How many recoveries lie on the current path. */
const COUNT = "recoveries";
/** Where the last of them started, until a block has dealt with it. */
const START = "recovered from";
/** An empty stretch of input that a recovery must not stay within. */
const FORBIDDEN = "forbidden";

export function countRecoveries(variables: Variables): number {
  return variableIn(variables, COUNT, 0) as number;
}

export function markRecovery(state: State, start: number): void {
  writeVariable(state, COUNT, countRecoveries(state.variables) + 1);
  // Outside a block nobody would clear it, and no outcome from before could be reused after it.
  if (readVariable(state, INDENT) !== undefined || readVariable(state, START))
    writeVariable(state, START, stretch(state, start, start));
}

/** Whether a block has nothing to do about the item that it has just read. */
export function isBetweenLines(variables: Variables): boolean {
  return !variableIn(variables, START) && !variableIn(variables, MISPLACED);
}

/** The variables of one trail, with the marks of another that matter only to a `recover` that acts. */
export function withMarksOf(variables: Variables, other: Variables): Variables {
  for (const key of [COUNT, FORBIDDEN]) {
    const value = variableIn(other, key);
    if (value !== variableIn(variables, key)) variables = withVariable(variables, key, value);
  }
  return variables;
}

export function withoutMarks(variables: Variables): Variables {
  return variables && withMarksOf(variables, undefined);
}

/** Whether the last recovery started at `at`. Asking clears the mark. */
export function takeRecovery(state: State, at: number): boolean {
  const start = readVariable(state, START);
  if (!start) return false;
  writeVariable(state, START, undefined);
  return start === stretch(state, at, at);
}

export function forbidEmptyRecovery(state: State, at: number): void {
  writeVariable(state, FORBIDDEN, stretch(state, at, at));
}

export function isForbidden(state: State, start: number, end: number): boolean {
  const forbidden = readVariable(state, FORBIDDEN) as string | undefined;
  return !!forbidden && stretch(state, start, end).startsWith(forbidden);
}
