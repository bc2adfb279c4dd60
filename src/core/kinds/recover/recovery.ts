import { diagnose } from "../../diagnostic.js";
import type { Diagnostic } from "../../results.js";
import {
  HALTED,
  type Ranked,
  type RecoveryHooks,
  type State,
  type Variables,
} from "../../state.js";
import { readVariable, writeVariable } from "../../variables.js";
import { originOf, outermost } from "./identity.js";
import { countRecoveries, forbidEmptyRecovery } from "./marks.js";

/** The variable that is set where `recover` must not act. */
export const MUTED = "muted";

/** Hears of each failure that a `recover` asks about, and whether it is one of the errors so far. */
export interface Witness {
  noteClaim(far: number, known: boolean): void;
}

/**
 * Only a failed run shows which failure is the error, so each error costs one more run, in which
 * `recover` acts on the errors found so far and on nothing else. `src/reuse` makes those runs.
 */
export class Recovery implements Omit<RecoveryHooks, "finish"> {
  /** Stands for this search in the outcomes that went by its errors. */
  readonly search = {};
  witness: Witness | undefined;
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
    this.witness?.noteClaim(outermost(state).far, false);
    this.abandoned.add(origin);
    return undefined;
  }

  /** Leaves an error to a `recover` that abandoned it, if there is one and that is yet to be tried. */
  resortTo(origin: string): boolean {
    if (!this.abandoned.has(origin) || this.lastResorts.has(origin)) return false;
    this.lastResorts.add(origin);
    return true;
  }

  /** The error, if the furthest failure is one that `recover` should act on. */
  claim(state: State): Diagnostic | undefined {
    if (readVariable(state, MUTED)) return undefined;
    const origin = originOf(state);
    const index = this.known.get(origin);
    this.witness?.noteClaim(outermost(state).far, index !== undefined);
    if (index !== undefined) return index <= this.reached ? this.errors[index] : undefined;
    this.offered.set(origin, outermost(state));
    return undefined;
  }

  recovered(error: Diagnostic): void {
    if (error === this.errors[this.reached]) this.reach(this.reached + 1);
  }

  reach(count: number): void {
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

  /** Whether any `recover` has met the furthest failure of a run. */
  wasAsked(state: State): boolean {
    const origin = originOf(state);
    return this.offered.has(origin) || this.abandoned.has(origin);
  }

  /** Whether `recover` can act on the furthest failure of a run. If so, it will from the next run on. */
  learn(state: State, error: Diagnostic): boolean {
    const origin = originOf(state);
    if (!this.offered.has(origin) && !this.resortTo(origin)) return false;
    this.known.set(origin, this.errors.push(error) - 1);
    return true;
  }

  /** Whether a run failed before it had recovered from all the errors. */
  isStuck({ end }: State): boolean {
    return end < 0 && end !== HALTED && this.reached < this.errors.length;
  }

  /** An abandoned branch may have left an old error as the furthest failure. */
  endsOnOldError(state: State): boolean {
    return state.end < 0 && state.end !== HALTED && this.known.has(originOf(state));
  }

  /** The new error of a rerun that failed, if it has one. */
  nextError(state: State): Diagnostic | undefined {
    if (this.isStuck(state)) return undefined;
    if (this.endsOnOldError(state)) {
      const offer = this.furthestOffer(state.far);
      if (!offer) return undefined;
      Object.assign(state, offer);
    }
    return diagnose(state);
  }
}
