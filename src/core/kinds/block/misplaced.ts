import type { Problem } from "../../codes.js";
import { createState } from "../../execute.js";
import { rejection, rejoin } from "../../failure.js";
import { COMMITTED, HALTED, type Ranked, type Run, type State } from "../../state.js";
import { readVariable, writeVariable } from "../../variables.js";
import { MISPLACED } from "../line-variables.js";
import type { Recovery } from "../recover/recovery.js";
import { endOfLine } from "./lines.js";

/** A badly indented line: where its content starts, and its error. */
export interface Misplaced extends Ranked {
  readonly at: number;
}

/** Notes that an item has failed on the line whose content starts at `at`. */
export function noteFailedLine(state: State, at: number): void {
  ((state.local.lines ??= new Set()) as Set<number>).add(at);
}

/** Whether an inner block's item has failed on this line, with an error that still stands. */
export function isFailedLine(state: State, at: number): boolean {
  return state.far >= at && !!(state.local.lines as Set<number> | undefined)?.has(at);
}

/** Whether `isFailedLine` may hold for a line whose content starts from `from` to `to`. */
export function mayHaveFailedLine({ local }: State, from: number, to: number): boolean {
  const lines = local.lines as Set<number> | undefined;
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
  if (isFailedLine(state, at)) return { at, far: state.far, failure: state.failure };
  return { at, far: at, failure: rejection(state, problem, at, endOfLine(state, at)) };
}

/**
 * Recovery starts with the first `recover` that runs, and none may have run yet. Trying the item
 * on empty input finds its `recover`, and cannot change this run's error.
 */
function wakeRecovery({ shared }: State, item: Run): void {
  if (shared.recovery || shared.streaming) return;
  const trial = createState("", {});
  try {
    item(trial, 0, false);
  } catch {
    // The real input never led there.
  }
  if (trial.shared.recovery) shared.recovery = trial.shared.recovery;
}

/** Fails on a badly indented line, and commits, unless the item's `recover` takes that over. */
export function readMisplaced(state: State, item: Run, at: number, problem: Problem): unknown {
  const { far, failure } = state;
  const misplaced = misplacement(state, at, problem);
  const blame = (): void => {
    state.far = misplaced.far;
    state.failure = misplaced.failure;
  };
  blame();
  wakeRecovery(state, item);
  const recovery = state.shared.recovery as Recovery | undefined;
  // The item runs only once this is known to be the error, so it cannot change what the error is.
  if (recovery?.claim(state)) {
    const { reached } = recovery;
    writeVariable(state, MISPLACED, misplaced);
    const value = item(state, at, true);
    if (state.end === HALTED) return undefined;
    if (state.end > at && !readVariable(state, MISPLACED)) return value;
    // An item that took the line over may have gone on to an error of its own.
    if (recovery.reached === reached || state.far <= misplaced.far) blame();
  }
  rejoin(state, far, failure);
  state.end = COMMITTED;
  return undefined;
}
