import { guardEffect, haltMistake, rejoin } from "../failure.js";
import type { Callback, Kernel, RecoverNode } from "../node.js";
import { define } from "../parser.js";
import { COMMITTED, HALTED, type Failure, type Run, type State } from "../state.js";
import { readVariable } from "../variables.js";
import { recoveryOf } from "./recovery.js";

/** The variable through which `block` hands a badly indented line to its item's `recover`. */
export const MISPLACED = "misplaced";

export interface Misplaced {
  readonly at: number;
  readonly failure: Failure;
}

function failAsMisplaced(state: State, { at, failure }: Misplaced): undefined {
  state.far = at;
  state.failure = failure;
  state.end = COMMITTED;
}

function linkRecover({ children, placeholder }: RecoverNode): Run {
  const { run } = children[0]!;
  const skip = children[1]!.run;
  return (state, at, keep) => {
    guardEffect(state);
    if (state.shared.streaming) return haltMistake(state, "recover cannot be used in a stream");
    const recovery = recoveryOf(state);
    const { far, failure, variables } = state;
    const misplaced = readVariable(state, MISPLACED) as Misplaced | undefined;
    state.far = -1;
    const value = misplaced?.at === at ? failAsMisplaced(state, misplaced) : run(state, at, keep);
    const { end, far: ownFar, failure: ownFailure } = state;
    if (end < 0 && end !== HALTED) {
      state.variables = variables;
      const error = recovery.claim(state);
      if (error) {
        recovery.mute(state);
        skip(state, at, false);
        if (state.end === HALTED) return undefined;
        state.variables = variables;
        if (state.end > at || (state.end === at && recovery.mayStay(state, at))) {
          recovery.recovered(state, error, at);
          // All that failed before is settled: the next error is the furthest from here on.
          state.far = -1;
          return placeholder(error);
        }
        state.end = end;
        state.far = ownFar;
        state.failure = ownFailure;
      }
    }
    rejoin(state, far, failure);
    return value;
  };
}

export function recovering(parser: Kernel, skipper: Kernel, placeholder: Callback): Kernel {
  return define({ kind: "recover", children: [parser, skipper], placeholder }, linkRecover);
}
