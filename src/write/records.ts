// What a pass over a value keeps besides its units.
import type { CoreParser } from "../core/node.js";
import type { Trail } from "../core/trail.js";
import type { Fault } from "./fault.js";

export interface Variable {
  readonly initial: unknown;
}

/** A stretch whose length is declared, or all of the output. */
export interface Field {
  readonly start: number;
  /** -1 until it is finished. */
  end: number;
  /** How much longer it will be in the next pass. */
  extra: number;
}

/** The text that was written last. */
export interface Tail {
  readonly text: string;
  readonly end: number;
  /** Whether the parser of that text would read on into some other text. */
  readonly runsOn: ((text: string, next: string) => boolean) | undefined;
  /** Whether a space may follow, and whether one has been put there. */
  readonly gap: boolean;
  spaced: boolean;
}

/** A part that is written before its value is known, such as a length. A guess stands there. */
export interface Placeholder {
  /** The parser of that part. */
  readonly parser: CoreParser;
  readonly at: number;
  readonly width: number;
  readonly kind: number;
  readonly field: Field;
  value: unknown;
  /** Whether its value is still a guess. */
  open: boolean;
  /** Whether something has been made of the guess, so that it cannot be changed in place. */
  sealed: boolean;
  /** `Output.dependence` just after the guess was written. */
  readonly dependence: number;
}

/** A check that writes nothing, and waits for the output that it reads. */
export interface Look {
  readonly parser: CoreParser;
  /** Says what is wrong with a match of this value and length, if anything is. */
  readonly judge: (value: unknown, length: number) => string | undefined;
  readonly at: number;
  readonly tail: Tail | undefined;
  readonly kind: number;
  readonly field: Field;
  readonly trail: Trail;
  /** Whether its variables include a guess. */
  readonly guessing: boolean;
  done: boolean;
  /** Once it has had its first try: the index of the next look that may not have. */
  next: number;
}

/** How a choice fared with a value. */
export interface Recollection {
  readonly choice: object;
  readonly pass: number;
  readonly fault: Fault | undefined;
  readonly winner: number;
  readonly length: number;
  /** The variables before and after, if it used any. */
  readonly trails: readonly [Trail, Trail] | undefined;
}

// How much trouble is taken over a value. Each level is tried only if the one before is misread.
export const PLAIN = 0;
/** A choice reads what an alternative has written, and goes on if that is another value. */
export const REREADING = 1;
/** Besides, a space is put wherever one may be. */
export const SPACED = 2;
/** Besides, an `optional` writes its fallback out. */
export const EXPLICIT = 3;

/** What the passes over one value share. */
export interface Effort {
  readonly care: number;
  /** The literals of the grammar that two tokens might spell between them. Absent if it has no optional space. */
  readonly marks: readonly string[] | undefined;
  /** Counts from 0. */
  pass: number;
  /** The placeholders of the pass before. */
  guesses: ReadonlyMap<CoreParser, readonly Placeholder[]> | undefined;
  /** By value. It is kept only once a choice has thrown much work away. */
  recollections: Map<unknown, Recollection[]> | undefined;
}
