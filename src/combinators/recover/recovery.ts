import { diagnose } from "../../core/diagnostic.js";
import type { Diagnostic } from "../../core/results.js";
import { HALTED, type FailureHandler, type Ranked, type State } from "../../core/state.js";
import type { Trail } from "../../core/trail.js";
import { readVariable, writeVariable } from "../../core/variables.js";
import { identityOf, outermost } from "./identity.js";
import { countRecoveries, forbidEmptyRecovery, withMarksOf } from "./marks.js";

/** The variable that is set where `recover` must not act. */
export const MUTED = "muted";

/** Hears of each failure that a `recover` asks about, and whether it is one of the errors so far. */
export interface Witness {
  noteClaim(furthest: number, known: boolean): void;
}

/**
 * Only a failed run shows which failure is the error, so each error costs one more run, in which
 * `recover` acts on the errors found so far and on nothing else. `src/reuse` makes those runs.
 */
export class Recovery implements FailureHandler {
  /** Stands for this search in the outcomes that went by its errors. */
  readonly search = {};
  witness: Witness | undefined;
  /** The errors so far, reported or not, in the order of finding. */
  readonly #errors: Diagnostic[] = [];
  /** The index of each, by its origin. */
  readonly #known = new Map<string, number>();
  /** How many of them this run has recovered from. The next waits for those before it. */
  reached = 0;
  /** The other failures that a `recover` has met since the newest recovery, by origin. */
  readonly #offered = new Map<string, Ranked>();

  /** The failures that lie in a branch which the parser of a `recover` gave up before it matched. */
  readonly #abandoned = new Set<string>();
  /** The errors that are left to such a `recover`, since no other acts on them. */
  readonly #lastResorts = new Set<string>();

  /** Like `claim`, for a parser that matched, and whose furthest failure lies past its end. */
  claimAbandoned(state: State): Diagnostic | undefined {
    if (readVariable(state, MUTED)) return undefined;
    const identity = identityOf(state);
    if (this.#lastResorts.has(identity)) return this.claim(state);
    this.witness?.noteClaim(outermost(state).furthest, false);
    this.#abandoned.add(identity);
    return undefined;
  }

  /** Leaves an error to a `recover` that abandoned it, if there is one and that is yet to be tried. */
  resortTo(identity: string): boolean {
    if (!this.#abandoned.has(identity) || this.#lastResorts.has(identity)) return false;
    this.#lastResorts.add(identity);
    return true;
  }

  /** The error, if the furthest failure is one that `recover` should act on. */
  claim(state: State): Diagnostic | undefined {
    if (readVariable(state, MUTED)) return undefined;
    const identity = identityOf(state);
    const index = this.#known.get(identity);
    this.witness?.noteClaim(outermost(state).furthest, index !== undefined);
    if (index !== undefined) return index <= this.reached ? this.#errors[index] : undefined;
    this.#offered.set(identity, outermost(state));
    return undefined;
  }

  recovered(error: Diagnostic): void {
    if (error === this.#errors[this.reached]) this.reach(this.reached + 1);
  }

  reach(count: number): void {
    this.reached = count;
    this.#offered.clear();
    this.#abandoned.clear();
  }

  /** A method, so that a pass carries this only in a program that recovers. */
  readonly withMarksOf = withMarksOf;

  mute(state: State): void {
    if (this.#errors.length) writeVariable(state, MUTED, true);
  }

  retract(state: State, at: number, before: Trail): boolean {
    if (countRecoveries(state.trail) === countRecoveries(before)) return false;
    state.trail = before;
    forbidEmptyRecovery(state, at);
    return true;
  }

  /** An offer past `limit`, the run's own furthest failure, is one that the run has discarded. */
  #furthestOffer(limit: number): Ranked | undefined {
    let best: Ranked | undefined;
    for (const [identity, { furthest, failure }] of this.#offered) {
      if (furthest <= limit && furthest >= (best?.furthest ?? 0))
        best = { furthest, failure: { ...failure, identity } };
    }
    return best;
  }

  /** Whether any `recover` has met the furthest failure of a run. */
  wasAsked(state: State): boolean {
    const identity = identityOf(state);
    return this.#offered.has(identity) || this.#abandoned.has(identity);
  }

  /** Whether `recover` can act on the furthest failure of a run. If so, it will from the next run on. */
  learn(state: State, error: Diagnostic): boolean {
    const identity = identityOf(state);
    if (!this.#offered.has(identity) && !this.resortTo(identity)) return false;
    this.#known.set(identity, this.#errors.push(error) - 1);
    return true;
  }

  /** Whether a run failed before it had recovered from all the errors. */
  isStuck({ end }: State): boolean {
    return end < 0 && end !== HALTED && this.reached < this.#errors.length;
  }

  /** An abandoned branch may have left an old error as the furthest failure. */
  endsOnOldError(state: State): boolean {
    return state.end < 0 && state.end !== HALTED && this.#known.has(identityOf(state));
  }

  /** The new error of a rerun that failed, if it has one. */
  nextError(state: State): Diagnostic | undefined {
    if (this.isStuck(state)) return undefined;
    if (this.endsOnOldError(state)) {
      const offer = this.#furthestOffer(state.furthest);
      if (!offer) return undefined;
      Object.assign(state, offer);
    }
    return diagnose(state);
  }
}
