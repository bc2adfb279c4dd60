import { diagnose } from "../../diagnostic.js";
import { createState, execute } from "../../execute.js";
import type { Diagnostic, ParseFailure, ParseOptions } from "../../results.js";
import {
  HALTED,
  type Ranked,
  type RecoveryHooks,
  type Run,
  type State,
  type Variables,
} from "../../state.js";
import { readVariable, writeVariable } from "../../variables.js";
import { listWarnings } from "../transform/warn.js";
import { originOf, outermost } from "./identity.js";
import { countRecoveries, forbidEmptyRecovery } from "./marks.js";

/** The variable that is set where `recover` must not act. */
export const MUTED = "muted";

const DEFAULT_MAX_ERRORS = 100;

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
  /** The other failures that a `recover` has met since the newest recovery, by origin. */
  private readonly offered = new Map<string, Ranked>();

  /** The failures that lie in a branch which the parser of a `recover` gave up before it matched. */
  private readonly abandoned = new Set<string>();
  /** The errors that are left to such a `recover`, since no other acts on them. */
  private readonly lastResorts = new Set<string>();

  /** Like `claim`, for a parser that matched, and whose furthest failure lies past its end. */
  claimAbandoned(state: State): Diagnostic | undefined {
    if (readVariable(state, MUTED)) return undefined;
    const origin = originOf(state);
    if (this.lastResorts.has(origin)) return this.claim(state);
    this.abandoned.add(origin);
    return undefined;
  }

  /** Leaves an error to a `recover` that abandoned it, if there is one and that is yet to be tried. */
  private resortTo(origin: string): boolean {
    if (!this.abandoned.has(origin) || this.lastResorts.has(origin)) return false;
    this.lastResorts.add(origin);
    return true;
  }

  /** The error, if the furthest failure is one that `recover` should act on. */
  claim(state: State): Diagnostic | undefined {
    if (readVariable(state, MUTED)) return undefined;
    const origin = originOf(state);
    const index = this.known.get(origin);
    if (index !== undefined) return index <= this.reached ? this.errors[index] : undefined;
    this.offered.set(origin, outermost(state));
    return undefined;
  }

  recovered(error: Diagnostic): void {
    if (error === this.errors[this.reached]) this.reach(this.reached + 1);
  }

  private reach(count: number): void {
    this.reached = count;
    this.offered.clear();
    this.abandoned.clear();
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

  /** An offer past `limit`, the run's own furthest failure, is one that the run has discarded. */
  private furthestOffer(limit: number): Ranked | undefined {
    let best: Ranked | undefined;
    for (const [origin, { far, failure }] of this.offered) {
      if (far <= limit && far >= (best?.far ?? 0)) best = { far, failure: { ...failure, origin } };
    }
    return best;
  }

  /** The new error of a rerun that failed, if it has one. */
  private nextError(state: State): Diagnostic | undefined {
    if (state.end !== HALTED) {
      if (this.reached < this.errors.length) return undefined;
      // An abandoned branch may have left an old error as the furthest failure.
      if (this.known.has(originOf(state))) {
        const offer = this.furthestOffer(state.far);
        if (!offer) return undefined;
        Object.assign(state, offer);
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
    const { maxErrors = DEFAULT_MAX_ERRORS, prefix } = options;
    // Failures that go unreported cost a run each too, so they have a limit of their own.
    const maxUnreported = Math.max(maxErrors, DEFAULT_MAX_ERRORS);
    const errors = [firstError];
    const result: ParseFailure<unknown> = { ok: false, error: firstError, errors };
    let state = failed;
    let error: Diagnostic | undefined = firstError;
    let lastStart = firstError.span.start.offset;
    let unreported = 0;
    const rerun = (): unknown => {
      this.reach(0);
      state = createState(failed.input, options);
      state.span = failed.span;
      state.shared.recovery = this;
      return execute(parser, state, prefix);
    };
    while (state.end !== HALTED) {
      const origin = originOf(state);
      if (!this.offered.has(origin) && !this.resortTo(origin)) break;
      this.known.set(origin, this.errors.push(error) - 1);
      let value = rerun();
      const stuck = state.end < 0 && state.end !== HALTED && this.reached < this.errors.length;
      if (stuck && this.resortTo(origin)) value = rerun();
      if (state.end >= 0) return { ...result, recovered: value, ...listWarnings(state.variables) };
      error = this.nextError(state);
      if (!error) break;
      if (error.span.start.offset > lastStart) {
        lastStart = error.span.start.offset;
        if (errors.length < maxErrors) errors.push(error);
        else result.truncated = true;
      } else if (unreported++ >= maxUnreported) break;
    }
    return result;
  }
}
