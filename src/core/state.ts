import type { Locator } from "./position.js";
import type { Diagnostic, ParseFailure, ParseOptions, Span, Warning } from "./results.js";

// What `State.end` holds after a failure.
/** An ordinary failure: the enclosing choice tries its next alternative. */
export const FAILED = -1;
/** A failure that only `attempt`, `not` and `recover` take back. */
export const COMMITTED = -2;
/** An abort, a limit or a mistake in the grammar: the run is over. */
export const HALTED = -3;

// Kinds of input, as bits, so that a parser's needs are the union of its parts' needs.
export const TEXT = 1;
export const BYTES = 2;
export const ITEMS = 4;

/** How many rules a probe may enter. With less `room` than this, a run must skip nothing. */
export const PROBE_DEPTH = 32;

export type Input = string | Uint8Array | readonly unknown[];

/**
 * Runs a parser at `at`. It sets `state.end` and returns the value, which means nothing after a
 * failure. When `keep` is false nobody reads the value, so it need not be built.
 */
export type Run = (state: State, at: number, keep: boolean) => unknown;

/** What a rejection or a warning says. */
export type Remark = Pick<Diagnostic, "message" | "code" | "data" | "related">;

/** What went wrong at one offset. Immutable, so it can be made once, shared and saved. */
export interface Failure {
  /** Nested by each tie; `expectedBy` reads it. */
  readonly expected: readonly unknown[];
  /** How many expectations it holds, counting repeats. */
  readonly size: number;
  /** Outermost first. With one, even a failure that expects nothing has a say in a tie. */
  readonly context?: readonly string[] | undefined;
  /** Makes it a rejection, which wins a tie. */
  readonly message?: string;
  /** What a rejection adds to its `Diagnostic`. */
  readonly extras?: Omit<Remark, "message">;
  /** Its place in the outermost input, when that is not just the word at its offset. */
  readonly locate?: (() => Span) | undefined;
  readonly found?: string | undefined;
  /** How many bytes of a literal were right. In a tie, the nearest miss says what was found. */
  readonly matched?: number | undefined;
  /** Set by `withDetails`. A method, so that it drops out of a bundle that has no details. */
  readonly mergeDetails?: (both: Failure, first: Failure, second: Failure) => Failure;
  /** `locate` gives only a position, and the error spans the word there. */
  readonly onWord?: boolean | undefined;
  readonly kind?: "limit";
  /** Identifies a failure that came out of a `reparse`, for recovery. */
  readonly origin?: string;
}

/** A failure, and the offset that it ranks at. */
export interface Ranked {
  readonly far: number;
  readonly failure: Failure;
}

/** One setting of a variable. The newest comes first, and hides older ones of its key. */
export interface Binding {
  readonly key: unknown;
  readonly value: unknown;
  /** False if this puts the initial value back. */
  readonly isSet: boolean;
  readonly older: Binding | undefined;
  /** How many more may go on top before the hidden ones are dropped. */
  readonly room: number;
}

/** Warnings in the order of the parse, as a tree, so that two lists join in one step. */
export type Warnings = Warning | readonly [Warnings, Warnings];

/**
 * All that the path to this point has left behind. It is immutable, so whoever backtracks restores
 * it by one assignment. Only `bindings` can change how a parse goes on; the rest are notes.
 */
export interface Trail {
  readonly bindings: Binding | undefined;
  readonly warnings: Warnings | undefined;
  /** The last space that a `lexeme` skipped while `State.trimming` was on; both -1 if none. */
  readonly spaceStart: number;
  readonly spaceEnd: number;
}

/** A run that uses none of it has no trail. */
export type Variables = Trail | undefined;

/**
 * Tells a stream that a result may depend on input that has not arrived. It throws to stop the
 * attempt, or returns if there is no such doubt. With no argument, the caller has reached the end
 * of the buffer. With a pattern, it is about to try that at `at`; with a literal, that has just
 * failed at `at`.
 */
export interface More {
  (reading?: RegExp | string | Uint8Array, at?: number): void;
  /** Whether a parser is certain to consume. A stream has the means to tell, and a run has not. */
  mustConsume?(parser: { readonly run: Run }): boolean;
}

/** The one mutable object of a run. `reparse` makes another for its inner input. */
export interface State {
  readonly input: Input;
  /** Where the input ends for the running parser: inside `lengthPrefixed`, where the field does. */
  length: number;
  /** `TEXT`, `BYTES` or `ITEMS`. */
  readonly kind: number;
  /** Where the last parser stopped, or a failure code. Every parser sets it. */
  end: number;
  /**
   * The offset that the furthest failure ranks at, and that failure. Every failure records one, at
   * or past the start of the parser that failed. So once input is consumed, what was expected
   * before it cannot be the error, and may go unrecorded.
   */
  far: number;
  failure: Failure;
  /** Restored by whoever backtracks. */
  variables: Variables;
  /** How many more rules may be entered. Each rule restores it. */
  room: number;
  /** When `room` falls below this, rules check the limit and look for left recursion. */
  watch: number;
  /** The offset of `input[0]` in the outermost input: not 0 in a stream or a `reparse`. */
  base: number;
  /** Turns offsets in `input` into a span of the outermost input. */
  span: Locator;
  /** Set only in a stream, a probe or the text of `ascii`; but not inside a field, which is all there. */
  more: More | undefined;
  /** Whether this run only asks what a parser can start with. It must have no effects. */
  probing: boolean;
  /** Whether tokens note the space after them. The first trimmed span turns it on for good. */
  trimming: boolean;
  /** What rarer features keep, apart from this object so that its shape never changes. */
  readonly local: Local;
  shared: Shared;
}

/** Belongs to one input. */
export interface Local {
  /** Names an inner input by where it came from. */
  path?: string;
  /** Set on an inner input: turns a failure in it into one of the outermost input. */
  lift?: (inner: Ranked) => Ranked;
  /** The active rules past `State.watch`, by depth. `memo` hides those outside it. */
  rules?: RuleFrame[] | undefined;
  /** Private tables of `memo`, `precedence` and `block`. */
  memo?: unknown;
  spare?: unknown;
  lines?: unknown;
  /** A view of all the input, made by the first binary field that needs one. */
  view?: DataView;
  /** Private to `src/binary`: the bounds of fields and pointers, the text of `ascii`, that of strings, and the buffer of views. */
  bounds?: { readonly floor: number };
  text?: unknown;
  page?: unknown;
  storage?: unknown;
  /**
   * Set on the text of `ascii`, which is made a part at a time. If this returns true, the text goes
   * to the end of the input. It may throw to have the attempt made again on more.
   */
  reveal?: () => boolean;
}

/** Belongs to the whole run, inner inputs included. */
export interface Shared {
  /** The grammar's mistake that halted the run, and the innermost named rule around it. */
  mistake?: string;
  rule?: string | undefined;
  /** The innermost active `memo`. */
  growing?: unknown;
  /** Set by the first `recover` that runs. */
  recovery?: RecoveryHooks;
  /** Set by `repair`. It takes the place of the recovery's `finish`, and calls that first. */
  repair?: Pick<RecoveryHooks, "finish">;
  streaming?: boolean;
  /** Set by the first warning, so that it drops out of a bundle that has none. */
  listWarnings?: (variables: Variables) => Pick<ParseFailure<unknown>, "warnings">;
  /** How many parsers from `chain` or `generate` are active. Whoever runs one restores it. */
  madeDepth: number;
  /** Up to this depth, the stack is known to have its margin. */
  safeDepth: number;
  /** How many rounds of `times` have counted without consuming anything. */
  emptyRounds?: number;
  /** In a stream: an offset that a declared length or count says the input must reach. */
  needed?: number | undefined;
  /** Private to `atOffset`. */
  pointers?: unknown;
}

/** One active call of a rule. */
export interface RuleFrame {
  readonly rule: object;
  readonly name: string;
  readonly at: number;
  readonly bindings: Binding | undefined;
}

/** How the kernel reaches recovery without importing it, so that it drops out of a bundle. */
export interface RecoveryHooks {
  /** After a failed run: reruns once per error, and gives the final result. */
  finish(
    parser: { readonly run: Run },
    failed: State,
    error: Diagnostic,
    options: ParseOptions,
  ): ParseFailure<unknown>;
  /** Turns recovery off until the variables are restored. */
  mute(state: State): void;
  /**
   * After a round that consumed nothing. If that was because of a recovery, this forbids it and
   * returns true, and the caller runs the round again.
   */
  retract(state: State, at: number, before: Variables): boolean;
}
