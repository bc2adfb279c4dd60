import type { Witness } from "../combinators/recover/recovery.js";
import { recoveryOf } from "../combinators/recover/state.js";
import type { CoreParser } from "../core/node.js";
import type { Local, State } from "../core/state.js";
import type { Footprint, Outcome, Outcomes, Placed } from "./outcome.js";
import { canPlayBack, holds, levelsLeft, outcomeBetween, playBack, type Point } from "./point.js";

/** A point where a stretch began, and the footprint of the stretch around it until then. */
export interface Opened extends Point, Footprint {}

/** What one `memo` did at one offset, which a later use of its entry depends on too. */
export interface Memoized extends Footprint {
  readonly claims: number;
  readonly spans: number;
}

interface PassLocal extends Local {
  pass?: Pass;
}

/** Absent in a probe, and for an inner input: a copy of a grammar then runs as the original does. */
export function passOf(state: State): Pass | undefined {
  const local: PassLocal = state.local;
  return local.pass;
}

/**
 * One run that reuses known outcomes, and gathers new ones. Its own footprint is that of the
 * innermost open stretch.
 */
export class Pass implements Footprint, Witness {
  reach = 0;
  low = 0;
  depthLeft: number;
  claims = 0;
  spans = 0;
  /** How much of the input it has skipped. */
  skipped = 0;
  /** How often it has done what takes unknown work: run a leaf on all the text, or had a `chain` make a parser anew. */
  opaqueCalls = 0;
  /** Where the pass before it stopped, at an error or for lack of input; 0 in text that is edited. */
  lastStop = 0;
  /** Where the last parser ended that was scouted. */
  scoutedTo = 0;
  /** Whether it only tries a mend, so that what would read much of the text again may wait. */
  provisional = false;

  /** The innermost loop. */
  loop: { skip(progress: number, max?: number): number } | undefined;
  /** Where the innermost `memo` is running. A match there may rest on an unfinished one. */
  growingAt = -1;
  readonly memoized = new Map<object, Map<number, Memoized>>();
  /** The outcomes shorter than the grain that it has kept or reused, in order. */
  readonly brief: Placed[] = [];
  readonly state: State;
  readonly outcomes: Outcomes;
  /** The length from which a match is kept. */
  grain: number;

  readonly #length: number;
  /** For each outcome that was reused: its start, then its reach. */
  readonly #reused: number[] = [];
  readonly #long: Placed[] = [];

  constructor(state: State, outcomes: Outcomes, grain = outcomes.grain) {
    this.state = state;
    this.outcomes = outcomes;
    this.grain = grain;
    this.depthLeft = state.depthLeft;
    this.#length = state.length;
    const local: PassLocal = state.local;
    local.pass = this;
  }

  /** Whether it has read much again of what the pass before it had. The next should then be thorough. */
  get wasDear(): boolean {
    return this.lastStop - this.skipped > 4 * this.grain;
  }

  /** All that it has found, for the next pass. */
  found(): Placed[] {
    return this.#long.concat(this.brief);
  }

  /** Whether an outcome was reused that had run over any offset from `from` to `to`. */
  reusedOver(from: number, to: number): boolean {
    const reused = this.#reused;
    for (let i = 0; i < reused.length; i += 2)
      if (reused[i]! <= to && reused[i + 1]! >= from) return true;
    return false;
  }

  noteClaim(furthest: number, known: boolean): void {
    this.reach = Math.max(this.reach, furthest);
    if (known) this.claims++;
  }

  /** Starts a stretch with a footprint of its own. */
  open(at: number, progress = 0): Opened {
    const { state, reach, low, depthLeft, claims, spans } = this;
    const { trail, furthest, failure, trimming } = state;
    const reached = recoveryOf(state)?.reached ?? 0;
    this.reach = this.low = at;
    this.depthLeft = levelsLeft(state);
    return {
      at,
      progress,
      trail,
      furthest,
      failure,
      trimming,
      reached,
      claims,
      spans,
      reach,
      low,
      depthLeft,
    };
  }

  /** Adds to the footprint. Given what `open` gave, this ends that stretch. */
  include({ reach, low, depthLeft }: Footprint): void {
    if (reach > this.reach) this.reach = reach;
    if (low < this.low) this.low = low;
    if (depthLeft < this.depthLeft) this.depthLeft = depthLeft;
  }

  /** Keeps what a site did between two points. */
  keep(site: object, from: Point, to: Point, footprint: Footprint, made?: CoreParser): void {
    const { state, outcomes } = this;
    if (!this.#seesAll() || !canPlayBack(state, from, to, outcomes.editable)) return;
    const outcome = outcomeBetween(state, site, from, to, footprint, made);
    (outcome.length < this.grain ? this.brief : this.#long).push({ start: from.at, outcome });
  }

  /** The longest outcome of a site that holds at an offset and passes a test. */
  find(site: object, at: number, test?: (outcome: Outcome) => boolean): Outcome | undefined {
    let best: Outcome | undefined;
    for (const outcome of this.outcomes.startingAt(at)) {
      if (outcome.site !== site || outcome.length <= (best?.length ?? -1)) continue;
      if (this.#seesAll() && (test?.(outcome) ?? true) && holds(this.state, at, outcome))
        best = outcome;
    }
    return best;
  }

  /** Whether anything is known that starts at an offset. Mostly nothing is. */
  mayHave(at: number): boolean {
    return this.outcomes.startingAt(at).length > 0;
  }

  /** Whether a site is known to match, although `find` has given nothing. */
  knows?(site: object, at: number): boolean;

  reuse(at: number, outcome: Outcome): void {
    const { state } = this;
    const reach = at + outcome.ahead;
    this.include({ reach, low: at - outcome.behind, depthLeft: levelsLeft(state) - outcome.depth });
    this.#reused.push(at, reach);
    this.skipped += outcome.length;
    if (outcome.length < this.grain && !this.outcomes.editable)
      this.brief.push({ start: at, outcome });
    if (outcome.recovered) this.claims++;
    playBack(state, at, outcome);
  }

  /** Inside a field of bytes the input ends sooner, and outcomes do not hold. */
  #seesAll(): boolean {
    return this.state.length === this.#length;
  }
}
