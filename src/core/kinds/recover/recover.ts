import { guardEffect, haltMistake, rejoin } from "../../failure.js";
import type { Callback, CoreParser, RecoverNode } from "../../node.js";
import { define } from "../../parser.js";
import { COMMITTED, HALTED, type RecoveryHooks, type Run, type State } from "../../state.js";
import { readVariable, writeVariable } from "../../variables.js";
import { MISPLACED } from "../line-variables.js";
import type { Misplaced } from "../block/misplaced.js";
import { isForbidden, markRecovery } from "./marks.js";
import { MUTED, type Recovery } from "./recovery.js";

/** Runs the parser, unless `block` has handed over the line that it would start on. */
function runOrTakeOver(state: State, run: Run, at: number, keep: boolean): unknown {
  const misplaced = readVariable(state, MISPLACED) as Misplaced | undefined;
  if (misplaced?.at !== at) return run(state, at, keep);
  state.far = misplaced.far;
  state.failure = misplaced.failure;
  state.end = COMMITTED;
  return undefined;
}

/** Whether the skipper gets past the error. If it does not, the failure is left as it was. */
function skips(state: State, skipper: Run, at: number): boolean {
  const { end, far, failure } = state;
  writeVariable(state, MUTED, true);
  skipper(state, at, false);
  if (state.end >= 0 && !isForbidden(state, at, state.end)) {
    writeVariable(state, MUTED, undefined);
    return true;
  }
  if (state.end !== HALTED) Object.assign(state, { end, far, failure });
  return false;
}

interface RecoveringNode extends RecoverNode {
  /** Starts the recovery of a run. */
  readonly begin: () => RecoveryHooks;
}

function linkRecover({ children, placeholder, begin }: RecoveringNode): Run {
  const { run } = children[0]!;
  const skipper = children[1]!.run;
  return (state, at, keep) => {
    guardEffect(state);
    if (state.shared.streaming) return haltMistake(state, "recover cannot be used in a stream");
    const recovery = (state.shared.recovery ??= begin()) as RecoveryHooks & Recovery;
    const { far, failure, variables } = state;
    state.far = -1;
    const value = runOrTakeOver(state, run, at, keep);
    const { end, far: errorAt, variables: after } = state;
    if (end !== HALTED && (end < 0 || errorAt > end)) {
      state.variables = variables;
      const error = end < 0 ? recovery.claim(state) : recovery.claimAbandoned(state);
      if (error && skips(state, skipper, at)) {
        recovery.recovered(error);
        markRecovery(state, at);
        writeVariable(state, MISPLACED, undefined);
        // All that failed up to the error is settled. A failure past it was met by a branch that
        // made this same recovery, and may be the next error.
        state.far = far > errorAt ? far : -1;
        state.failure = failure;
        return placeholder(error);
      }
      state.variables = after;
    }
    rejoin(state, far, failure);
    return value;
  };
}

export function recovering(
  parser: CoreParser,
  skipper: CoreParser,
  placeholder: Callback,
  begin: () => RecoveryHooks,
): CoreParser {
  return define({ kind: "recover", children: [parser, skipper], placeholder, begin }, linkRecover);
}
