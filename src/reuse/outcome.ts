import type { Failure, Variables, Warnings } from "../core/state.js";

/** A distance beyond any text. `Infinity` would have the engine box each field that may hold it. */
export const EVERYWHERE = 2 ** 29;

/** What a stretch of a run looked at. Offsets are those of the input. */
export interface Footprint {
  /** It looked at nothing from here on. */
  reach: number;
  /** It looked at nothing before this. `-EVERYWHERE` once it has learnt where in the text it is. */
  low: number;
  /** The least `State.room` that it had. */
  room: number;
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
 * callback can be given one twice.
 */
export interface Outcome {
  /** The part of the user's grammar that it belongs to. */
  readonly site: object;
  readonly length: number;
  /** For a loop. Such an outcome runs from the end of one item to the end of a later one. */
  readonly rounds: number;
  /** How far it looked, from its start. */
  readonly ahead: number;
  readonly behind: number;
  /** `State.room` at its start, and how much of that it used. */
  readonly room: number;
  readonly depth: number;
  /** The variables at its start. */
  readonly before: Variables;
  /** Whether it changed them, and to what. */
  readonly changes: boolean;
  readonly after: Variables;
  readonly warnings: Warnings | undefined;
  /** The length of the space that it ends with; -1 if tokens were not noting that. */
  readonly space: number;
  /** Its furthest failure, from its start. One before its end cannot be the error, and is left out. */
  readonly far: number;
  readonly failure: Failure | undefined;
  readonly recovered: Recovered | undefined;
}

/** An outcome, and where it starts. */
export interface Placed {
  readonly start: number;
  readonly outcome: Outcome;
}
