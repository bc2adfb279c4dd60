import type { Problem } from "../../core/codes.js";
import { createState } from "../../core/execute.js";
import { rejection, rejoin } from "../../core/failure.js";
import {
  COMMITTED,
  HALTED,
  type Local,
  type Ranked,
  type Run,
  type State,
} from "../../core/state.js";
import { readVariable, writeVariable } from "../../core/variables.js";
import { recoveryOf } from "../recover/state.js";
import { endOfLine } from "./lines.js";
import { MISPLACED } from "./variables.js";

/** A badly indented line: where its content starts, and its error. */
export interface Misplaced extends Ranked {
  readonly at: number;
}

interface BlockLocal extends Local {
  /** Where the content starts of each line on which an item has failed. */
  failedLines?: Set<number>;
}

const localOf = (state: State): BlockLocal => state.local;

/** Notes that an item has failed on the line whose content starts at `at`. */
export function noteFailedLine(state: State, at: number): void {
  (localOf(state).failedLines ??= new Set()).add(at);
}

/** Whether an inner block's item has failed on this line, with an error that still stands. */
export function isFailedLine(state: State, at: number): boolean {
  return state.furthest >= at && !!localOf(state).failedLines?.has(at);
}

/** Whether `isFailedLine` may hold for a line whose content starts from `from` to `to`. */
export function mayHaveFailedLine(state: State, from: number, to: number): boolean {
  const lines = localOf(state).failedLines;
  return lines !== undefined && (from < to || lines.has(to));
}

/** What is wrong with a line's indentation, in a block whose own is `level`. */
export function problemWith(indent: string, level: string): Problem {
  if (indent.startsWith(level))
    return { code: "unexpected-indent", message: "unexpected indentation" };
  return level.startsWith(indent)
    ? { code: "unmatched-dedent", message: "dedent does not match any open indentation level" }
    : {
        code: "mixed-indentation",
        message: "indentation mixes tabs and spaces differently from the lines above",
      };
}

function misplacement(state: State, at: number, problem: Problem): Misplaced {
  // The item's error says more than ours would.
  if (isFailedLine(state, at)) return { at, furthest: state.furthest, failure: state.failure };
  return { at, furthest: at, failure: rejection(state, problem, at, endOfLine(state, at)) };
}

/**
 * Recovery starts with the first `recover` that runs, and none may have run yet. Trying the item
 * on empty input finds its `recover`, and cannot change this run's error.
 */
function wakeRecovery({ shared }: State, item: Run): void {
  if (shared.handler || shared.streaming) return;
  const trial = createState("", {});
  try {
    item(trial, 0, false);
  } catch {
    // The real input never led there.
  }
  const { handler, finish } = trial.shared;
  if (handler && finish) Object.assign(shared, { handler, finish: shared.finish ?? finish });
}

/** Fails on a badly indented line, and commits, unless the item's `recover` takes that over. */
export function readMisplaced(state: State, item: Run, at: number, problem: Problem): unknown {
  const { furthest, failure } = state;
  const misplaced = misplacement(state, at, problem);
  const blame = (): void => {
    state.furthest = misplaced.furthest;
    state.failure = misplaced.failure;
  };
  blame();
  wakeRecovery(state, item);
  const recovery = recoveryOf(state);
  // The item runs only once this is known to be the error, so it cannot change what the error is.
  if (recovery?.claim(state)) {
    const { reached } = recovery;
    writeVariable(state, MISPLACED, misplaced);
    const value = item(state, at, true);
    if (state.end === HALTED) return undefined;
    if (state.end > at && !readVariable(state, MISPLACED)) return value;
    // An item that took the line over may have gone on to an error of its own.
    if (recovery.reached === reached || state.furthest <= misplaced.furthest) blame();
  }
  rejoin(state, furthest, failure);
  state.end = COMMITTED;
  return undefined;
}
