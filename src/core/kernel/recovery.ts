import { diagnose } from "../diagnostic.js";
import { createState, execute } from "../execute.js";
import type { Diagnostic, ParseFailure, ParseOptions } from "../results.js";
import {
  HALTED,
  type Ranked,
  type RecoveryHooks,
  type Run,
  type State,
  type Variables,
} from "../state.js";
import { readVariable, writeVariable } from "../variables.js";
import { originOf, outermost } from "./origin.js";
import { countRecoveries, forbidEmptyRecovery } from "./recovery-marks.js";

/** The variable that is set where `recover` must not act. */
export const MUTED = "muted";

/** `maxErrors` does not count the failures that go unreported, yet each of them costs a run. */
const MAX_UNREPORTED = 1000;

/**
 * Only a failed run shows which failure is the error, so each error costs one more run, in which
 * `recover` acts on the errors found so far and on nothing else.
 */
export class Recovery implements RecoveryHooks {
  /** The errors so far, reported or not, in the order of finding. */
  private readonly errors: Diagnostic[] = [];
  /** The index of each, by its origin. */
  private readonly known = new Map<string, number>();
  /** How many of them this run has recovered from. The next waits for those before it. */
  reached = 0;
  /** The origins of the other failures that a `recover` has met since the newest recovery. */
  private readonly offered = new Set<string>();
  /** The furthest of those. */
  private furthest: Ranked | undefined;

  /** The error, if the furthest failure is one that `recover` should act on. */
  claim(state: State): Diagnostic | undefined {
    // The seed of a left recursion fails at no offset.
    if (state.far < 0 || readVariable(state, MUTED)) return undefined;
    const origin = originOf(state);
    const index = this.known.get(origin);
    if (index !== undefined) return index <= this.reached ? this.errors[index] : undefined;
    this.offered.add(origin);
    const offer = outermost(state);
    if (!this.furthest || offer.far >= this.furthest.far) {
      this.furthest = { far: offer.far, failure: { ...offer.failure, origin } };
    }
    return undefined;
  }

  recovered(error: Diagnostic): void {
    if (error === this.errors[this.reached]) this.reach(this.reached + 1);
  }

  private reach(count: number): void {
    this.reached = count;
    this.offered.clear();
    this.furthest = undefined;
  }

  mute(state: State): void {
    if (this.errors.length) writeVariable(state, MUTED, true);
  }

  retract(state: State, at: number, before: Variables): boolean {
    if (countRecoveries(state.variables) === countRecoveries(before)) return false;
    state.variables = before;
    forbidEmptyRecovery(state, at);
    return true;
  }

  /** The new error of a rerun that failed, if it has one. */
  private nextError(state: State): Diagnostic | undefined {
    if (state.end !== HALTED) {
      if (this.reached < this.errors.length) return undefined;
      // An abandoned branch may have left an old error as the furthest failure.
      if (this.known.has(originOf(state))) {
        if (!this.furthest) return undefined;
        Object.assign(state, this.furthest);
      }
    }
    return diagnose(state);
  }

  finish(
    parser: { readonly run: Run },
    failed: State,
    firstError: Diagnostic,
    options: ParseOptions,
  ): ParseFailure<unknown> {
    const { maxErrors = 100, prefix } = options;
    const errors = [firstError];
    const result = { ok: false as const, error: firstError, errors };
    let state = failed;
    let error: Diagnostic | undefined = firstError;
    while (state.end !== HALTED && this.offered.has(originOf(state))) {
      this.known.set(originOf(state), this.errors.push(error) - 1);
      this.reach(0);
      state = createState(failed.input, options);
      state.span = failed.span;
      state.shared.recovery = this;
      const value = execute(parser, state, prefix);
      if (state.end >= 0) return { ...result, recovered: value };
      error = this.nextError(state);
      if (!error) break;
      if (error.span.start.offset > errors.at(-1)!.span.start.offset) {
        if (errors.length >= maxErrors) break;
        errors.push(error);
      } else if (this.errors.length - errors.length >= MAX_UNREPORTED) break;
    }
    return result;
  }
}
