// The search for all the errors of an input: one more run for each, which reuses the runs before.
import { identityOf, outermost } from "../combinators/recover/identity.js";
import type { Recovery } from "../combinators/recover/recovery.js";
import type { Diagnostic } from "../core/results.js";
import { HALTED, type State } from "../core/state.js";
import type { Outcomes } from "./outcome.js";
import { passOf } from "./pass.js";

export const DEFAULT_MAX_ERRORS = 100;

/** Runs a grammar over one input once, as a pass or plainly. */
type RunOnce<Known> = (outcomes: Known) => State;

/** Makes runs, each with what those before it have learnt. */
export class Reruns<Known extends Outcomes = Outcomes> {
  outcomes: Known;
  readonly recovery: Recovery;
  readonly #runOnce: RunOnce<Known>;

  constructor(outcomes: Known, recovery: Recovery, runOnce: RunOnce<Known>) {
    this.#runOnce = runOnce;
    this.outcomes = outcomes;
    this.recovery = recovery;
  }

  /**
   * Runs until all is known that `recover` was asked about the error. An outcome does not replay
   * such questions, so the stretch around the error must really be run.
   */
  run(): State {
    for (;;) {
      const state = this.#runOnce(this.outcomes);
      const pass = passOf(state);
      if (!pass) return state;
      const { recovery } = this;
      // After an old error, the next is looked for among all the questions before it.
      const from = !recovery.isStuck(state) && recovery.endsOnOldError(state) ? 0 : state.furthest;
      if (state.end >= 0 || state.end === HALTED || !pass.reusedOver(from, state.furthest)) {
        this.outcomes = this.outcomes.with(pass.found());
        return state;
      }
      this.forget(from, state.furthest);
    }
  }

  forget(from: number, to = from): void {
    this.outcomes = this.outcomes.without(from, to);
  }
}

export interface Errors {
  /** In source order. */
  readonly errors: Diagnostic[];
  /** Whether there were more than could be reported. */
  readonly truncated: boolean;
  /** The last run. */
  readonly state: State;
}

/** Goes on from a run that failed, for as long as a `recover` acts on each next error. */
export function findErrors<Known extends Outcomes>(
  reruns: Reruns<Known>,
  failed: State,
  firstError: Diagnostic,
  maxErrors = DEFAULT_MAX_ERRORS,
): Errors {
  const { recovery } = reruns;
  // Failures that go unreported cost a run each too, so they have a limit of their own.
  const maxUnreported = Math.max(maxErrors, DEFAULT_MAX_ERRORS);
  const errors = [firstError];
  let state = failed;
  let error: Diagnostic | undefined = firstError;
  let lastStart = firstError.span.start.offset;
  let unreported = 0;
  let truncated = false;
  while (state.end !== HALTED && recovery.learn(state, error)) {
    const identity = identityOf(state);
    const { furthest } = outermost(state);
    reruns.forget(furthest);
    state = reruns.run();
    if (recovery.isStuck(state) && recovery.resortTo(identity)) {
      reruns.forget(furthest);
      state = reruns.run();
    }
    if (state.end >= 0 || !(error = recovery.nextError(state))) break;
    if (error.span.start.offset > lastStart) {
      lastStart = error.span.start.offset;
      if (errors.length < maxErrors) errors.push(error);
      else truncated = true;
    } else if (unreported++ >= maxUnreported) break;
  }
  return { errors, truncated, state };
}
