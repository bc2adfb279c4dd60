import { guardEffect, haltMistake, rejoin } from "../../core/failure.js";
import type { Callback, CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { COMMITTED, HALTED, type Run, type State } from "../../core/state.js";
import { readVariable, writeVariable } from "../../core/variables.js";
import type { Misplaced } from "../block/misplaced.js";
import { MISPLACED } from "../block/variables.js";
import { isForbidden, markRecovery } from "./marks.js";
import { MUTED, type Recovery } from "./recovery.js";
import { recoveryOf } from "./state.js";

/** The children are the parser and the skipper. */
export interface RecoverNode extends NodeBase {
  readonly kind: "recover";
  readonly placeholder: Callback;
  /** Starts the recovery of a run, and makes it the handler. */
  readonly begin: (state: State) => Recovery;
}

declare module "../../core/node.js" {
  interface Kinds {
    recover: RecoverNode;
  }
}

/** Runs the parser, unless `block` has handed over the line that it would start on. */
function runOrTakeOver(state: State, run: Run, at: number, keep: boolean): unknown {
  const misplaced = readVariable(state, MISPLACED) as Misplaced | undefined;
  if (misplaced?.at !== at) return run(state, at, keep);
  state.furthest = misplaced.furthest;
  state.failure = misplaced.failure;
  state.end = COMMITTED;
  return undefined;
}

/** Whether the skipper gets past the error. If it does not, the failure is left as it was. */
function skips(state: State, skipper: Run, at: number): boolean {
  const { end, furthest, failure } = state;
  writeVariable(state, MUTED, true);
  skipper(state, at, false);
  if (state.end >= 0 && !isForbidden(state, at, state.end)) {
    writeVariable(state, MUTED, undefined);
    return true;
  }
  if (state.end !== HALTED) Object.assign(state, { end, furthest, failure });
  return false;
}

function linkRecover({ children, placeholder, begin }: RecoverNode): Run {
  const { run } = children[0]!;
  const skipper = children[1]!.run;
  return (state, at, keep) => {
    guardEffect(state);
    if (state.shared.streaming) return haltMistake(state, "recover cannot be used in a stream");
    const recovery = recoveryOf(state) ?? begin(state);
    const { furthest, failure, trail } = state;
    state.furthest = -1;
    const value = runOrTakeOver(state, run, at, keep);
    const { end, furthest: errorAt, trail: after } = state;
    if (end !== HALTED && (end < 0 || errorAt > end)) {
      state.trail = trail;
      const error = end < 0 ? recovery.claim(state) : recovery.claimAbandoned(state);
      if (error && skips(state, skipper, at)) {
        recovery.recovered(error);
        markRecovery(state, at);
        writeVariable(state, MISPLACED, undefined);
        // All that failed up to the error is settled. A failure past it was met by a branch that
        // made this same recovery, and may be the next error.
        state.furthest = furthest > errorAt ? furthest : -1;
        state.failure = failure;
        return placeholder(error);
      }
      state.trail = after;
    }
    rejoin(state, furthest, failure);
    return value;
  };
}

export function recovering(
  parser: CoreParser,
  skipper: CoreParser,
  placeholder: Callback,
  begin: RecoverNode["begin"],
): CoreParser {
  return define({ kind: "recover", children: [parser, skipper], placeholder, begin }, linkRecover);
}
