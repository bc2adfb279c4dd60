import type { Witness } from "../core/kinds/recover/recovery.js";
import type { Local, State } from "../core/state.js";
import type { Memory } from "./memory.js";
import { EVERYWHERE, type Footprint, type Outcome, type Placed } from "./outcome.js";
import { holds, outcomeBetween, playBack, recoveryOf, type Point } from "./point.js";

/** Wants to see part of a run happen, so it keeps outcomes from being reused there. */
export interface Watcher {
  /** Hears of the state, before the run. */
  attach?(state: State): void;
  /** Whether a stretch that looked up to `reach` must be run. */
  watches(start: number, end: number, reach: number): boolean;
  /** Hears of one that was not, up to `state.end`. */
  skipped?(state: State, start: number): void;
}

/** A point where a stretch began, and the footprint of the stretch around it until then. */
export interface Opened extends Point, Footprint {}

/** What one `memo` did at one offset, which a later use of its entry depends on too. */
export interface Memoized extends Footprint {
  readonly claims: number;
  readonly spans: number;
}

interface WithPass extends Local {
  pass?: Pass;
}

/** Absent in a probe, and for an inner input: a copy of a grammar then runs as the original does. */
export function passOf(state: State): Pass | undefined {
  return (state.local as WithPass).pass;
}

/**
 * One run that reuses the outcomes in a memory, and gathers new ones. Its own footprint is that of
 * the innermost open stretch.
 */
export class Pass implements Footprint, Witness {
  reach = 0;
  low = 0;
  room: number;
  claims = 0;
  spans = 0;
  /** How much of the input it has skipped. */
  skipped = 0;
  /** In a feed: how long the input was in the last pass. */
  seen = 0;
  /** The `Rounds` of the innermost loop, which only `loops.ts` reads. */
  rounds: unknown;
  /** Where the innermost `memo` is running. A match there may rest on an unfinished one. */
  growingAt = -1;
  readonly memoized = new Map<object, Map<number, Memoized>>();
  readonly state: State;
  readonly memory: Memory;
  /** The length from which a match is kept. A pass that is watched keeps none. */
  readonly grain: number;
  readonly watcher: Watcher | undefined;
  private readonly length: number;
  /** For each outcome that was reused: its start, then its reach. */
  private readonly reused: number[] = [];
  private readonly found: Placed[] = [];
  /** No outcome starts from the first of these up to the second. */
  private clearFrom = 0;
  private clearTo = 0;

  constructor(state: State, memory: Memory, watcher?: Watcher) {
    this.state = state;
    this.memory = memory;
    this.watcher = watcher;
    this.grain = watcher ? EVERYWHERE : memory.grain;
    this.room = state.room;
    this.length = state.length;
    (state.local as WithPass).pass = this;
    watcher?.attach?.(state);
  }

  /** The memory, with all that this pass has found. */
  learnt(): Memory {
    return this.memory.with(this.found);
  }

  /** Whether an outcome was reused that had run over any offset from `from` to `to`. */
  reusedOver(from: number, to: number): boolean {
    const { reused } = this;
    for (let i = 0; i < reused.length; i += 2)
      if (reused[i]! <= to && reused[i + 1]! >= from) return true;
    return false;
  }

  noteClaim(far: number, known: boolean): void {
    this.reach = Math.max(this.reach, far);
    if (known) this.claims++;
  }

  /** Starts a stretch with a footprint of its own. */
  open(at: number): Opened {
    const { state, reach, low, room, claims, spans } = this;
    const { variables, far, failure, trimming } = state;
    const reached = recoveryOf(state)?.reached ?? 0;
    this.reach = this.low = at;
    this.room = state.room;
    return { at, variables, far, failure, trimming, reached, claims, spans, reach, low, room };
  }

  /** Adds to the footprint. Given what `open` gave, this ends that stretch. */
  include({ reach, low, room }: Footprint): void {
    if (reach > this.reach) this.reach = reach;
    if (low < this.low) this.low = low;
    if (room < this.room) this.room = room;
  }

  /** Keeps what a site did between two points. */
  keep(site: object, from: Point, to: Point, footprint: Footprint, rounds: number): void {
    // Inside a field of bytes, the input ends sooner.
    if (this.state.length !== this.length) return;
    const outcome = outcomeBetween(this.state, site, from, to, footprint, rounds);
    if (outcome) this.found.push({ start: from.at, outcome });
  }

  /** Where a group of rounds that starts at `at` is long enough to end. */
  dueAfter(at: number): number {
    const { grain } = this;
    if (!this.seen) return at + grain;
    // A feed changes only at its end, so one group up to near there serves, and costs less than many.
    return Math.min(Math.max(at + grain, this.length - (grain >> 2)), at + 16 * grain);
  }

  /** Whether any outcome starts at an offset. Most offsets are ruled out by two comparisons. */
  mayHave(at: number): boolean {
    if (at >= this.clearFrom && at < this.clearTo) return false;
    this.clearFrom = at;
    this.clearTo = Math.min(this.memory.nextStart(at), this.length + 1);
    return this.clearTo === at && this.state.length === this.length;
  }

  /** The longest outcome that may be reused, of at most so many rounds. */
  find(site: object, at: number, rounds: number): Outcome | undefined {
    const { state, watcher } = this;
    return this.memory.longest(
      site,
      at,
      (outcome) =>
        outcome.rounds <= rounds &&
        !watcher?.watches(at, at + outcome.length, at + outcome.ahead) &&
        holds(state, at, outcome),
    );
  }

  /** Whether a site is known to match, even if it is watched. */
  knows(site: object, at: number): boolean {
    return !!this.memory.longest(site, at, (outcome) => holds(this.state, at, outcome));
  }

  reuse(at: number, outcome: Outcome): void {
    const { state } = this;
    const reach = at + outcome.ahead;
    this.include({ reach, low: at - outcome.behind, room: state.room - outcome.depth });
    this.reused.push(at, reach);
    this.skipped += outcome.length;
    if (outcome.recovered) this.claims++;
    playBack(state, at, outcome);
    this.watcher?.skipped?.(state, at);
  }
}
