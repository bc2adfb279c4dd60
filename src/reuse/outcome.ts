import type { CoreParser } from "../core/node.js";
import type { Failure } from "../core/state.js";
import type { Notes, Trail } from "../core/trail.js";

/** A distance beyond any text. `Infinity` would have the engine box each field that may hold it. */
export const EVERYWHERE = 2 ** 29;

/** What a stretch of a run looked at. Offsets are those of the input. */
export interface Footprint {
  /** It looked at nothing from here on. */
  reach: number;
  /** In text that is edited, it looked at nothing before this. `-EVERYWHERE` once it has learnt where in the text it is. */
  low: number;
  /** The least `levelsLeft` that it had. */
  depthLeft: number;
}

/** The errors that a stretch went by. They belong to one search for errors. */
export interface Recovered {
  readonly search: object;
  /** `Recovery.reached`, at its start and at its end. */
  readonly before: number;
  readonly after: number;
}

/**
 * How one parser matched, or some rounds of one loop, with all that this depended on. It holds
 * distances, not offsets, so an edit elsewhere leaves it as it is. It holds no value, so no
 * callback can be given one twice, but at most the parser that a `chain` made of one.
 */
export interface Outcome {
  /** The part of the user's grammar that it belongs to. */
  readonly site: object;
  readonly length: number;
  /** For rounds, from the end of one item to that of a later one: the loop's progress, and what they add. */
  readonly progress: number;
  readonly gain: number;
  /** How far it looked, from its start. */
  readonly ahead: number;
  readonly behind: number;
  /** `State.depthLeft` at its start, and how many levels it used. */
  readonly depthLeft: number;
  readonly depth: number;
  /** The variables at its start. */
  readonly before: Trail;
  /** Whether it changed them, and to what. */
  readonly changes: boolean;
  readonly after: Trail;
  readonly notes: Notes | undefined;
  /** The length of the space that it ends with; -1 if tokens were not noting that. */
  readonly space: number;
  /** Its furthest failure, from its start. One before its end cannot be the error, and is left out. */
  readonly furthest: number;
  readonly failure: Failure | undefined;
  /** Whether the run had failed as far before it began. Its own failures are then unknown. */
  readonly overshadowed: boolean;
  readonly recovered: Recovered | undefined;
  readonly made: CoreParser | undefined;
}

/** An outcome, and where it starts. */
export interface Placed {
  readonly start: number;
  readonly outcome: Outcome;
}

/** The outcomes that hold for one input. */
export interface Outcomes {
  /** The length from which a match is worth keeping. */
  readonly grain: number;
  /** Whether the input may change anywhere. If not, it is fixed or only grows. */
  readonly editable: boolean;
  /** What each `chain` made for each plain value, so that a later pass meets the same sites. */
  readonly made: WeakMap<object, Map<unknown, CoreParser>>;
  startingAt(at: number): readonly Outcome[];
  /** With these too. */
  with(added: readonly Placed[]): this;
  /** Without those that ran over any offset from `from` to `to`. */
  without(from: number, to: number): this;
}

/** A shorter match is parsed again sooner than it is kept and found. */
export const GRAIN = 256;

export const NO_OUTCOMES: readonly Outcome[] = [];

/** Of two outcomes at one start, the newer takes the older's place if they are much alike. */
export function replaces(newer: Outcome, older: Outcome): boolean {
  return newer.site === older.site && Math.clz32(newer.length) === Math.clz32(older.length);
}
