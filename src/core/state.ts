import type { Locator } from "./position.js";
import type { Diagnostic, ParseFailure, ParseOptions, Span } from "./results.js";
import type { Binding, Trail } from "./trail.js";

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

/** How many rules a probe may enter. With less `depthLeft` than this, a run must skip nothing. */
export const PROBE_DEPTH = 32;

export type Input = string | Uint8Array | readonly unknown[];

/** A string, or what stands for one in a document or a long item of a feed, where it is never joined. */
export interface TextSource {
  readonly length: number;
  charCodeAt(at: number): number;
  slice(from: number, to: number): string;
}

/**
 * Runs a parser at `at`. It sets `state.end` and returns the value, which means nothing after a
 * failure. When `keep` is false nobody reads the value, so it need not be built.
 */
export type Run = (state: State, at: number, keep: boolean) => unknown;

/** What a leaf runs. Only its state is accepted by the functions of `input.ts` that need a real string. */
export type LeafRun = (state: LeafState, at: number, keep: boolean) => unknown;

/** What a rejection or a warning says. */
export type Remark = Pick<Diagnostic, "message" | "code" | "data" | "related">;

type Expected = readonly (string | Expected)[];

/** What went wrong at one offset. Immutable, so it can be made once, shared and saved. */
export interface Failure {
  /** Nested by each tie; `expectedBy` reads it. */
  readonly expected: Expected;
  /** How many expectations it holds, counting repeats. */
  readonly size: number;
  /** The length of the longest list in it that was merged before, which counts as 1 in `size`. */
  readonly merged: number;
  /** Outermost first. With one, even a failure that expects nothing has a say in a tie. */
  readonly context?: readonly string[] | undefined;
  /** Makes it a rejection, which wins a tie. */
  readonly message?: string | undefined;
  /** All that a rejection says in its `Diagnostic`. */
  readonly remark?: Remark | undefined;
  /** Its place in the outermost input, when that is not just the word at its offset. */
  readonly locate?: (() => Span) | undefined;
  readonly found?: string | undefined;
  /** How many bytes of a literal were right. In a tie, the nearest miss says what was found. */
  readonly matched?: number | undefined;
  /** Set by `withDetails`. A method, so that it drops out of a bundle that has no details. */
  readonly mergeDetails?: (both: Failure, first: Failure, second: Failure) => Failure;
  /** Likewise: this failure, expecting what a label does. */
  readonly relabelled?: (failure: Failure, label: Failure) => Failure;
  /** `locate` gives only a position, and the error spans the word there. */
  readonly onWord?: boolean | undefined;
  readonly kind?: "limit" | undefined;
  /** Tells it from others of its rank, where that is the rank of all the inner input that it came from. */
  readonly identity?: string | undefined;
}

/** A failure, and the offset that it ranks at. */
export interface Ranked {
  readonly furthest: number;
  readonly failure: Failure;
}

/** What it takes for a parser that has reached the end to get further. Until then, a feed need not retry. */
export interface Need {
  /** The input must grow to this length; `Infinity` if only its end will do. */
  readonly length: number;
  /** Or it must stop the loop by which this pattern, tried at `at`, runs to the end of `text`. */
  readonly loop?: { readonly regexp: RegExp; readonly text: string; readonly at: number };
}

/**
 * Hears of each reading whose result could depend on what lies past the end of the input. It throws
 * to stop the attempt, or returns if there is no such doubt.
 */
export interface Monitor {
  /** A parser has looked at the end. */
  reachedEnd(need?: Need): void;
  /** A pattern is about to be tried. */
  triesPattern(regexp: RegExp, at: number): void;
  /** A literal has just failed to match. */
  missedLiteral(literal: string | Uint8Array, at: number): void;
  /** For a parser that may look anywhere: whether all the input is there. It may throw to fetch it. */
  hasAll?(): boolean;
  /** Whether a parser is certain to consume. A stream has the means to tell, and a run has not. */
  mustConsume?(parser: { readonly run: Run }): boolean;
}

/** The one mutable object of a run. An inner input has another, from `inner.ts`. */
export interface State {
  /** It cannot be indexed, since it need not be a string. Read it through `input.ts`. */
  readonly input: TextSource | Uint8Array | readonly unknown[];
  /** Where the input ends for the running parser: inside a field of bytes, where the field does. */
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
  furthest: number;
  failure: Failure;
  /** Restored by whoever backtracks. */
  trail: Trail;
  /** How many more rules may be entered. Each rule restores it. */
  depthLeft: number;
  /** When `depthLeft` falls below this, rules check the limit and look for left recursion. */
  checkBelow: number;
  /** The offset of the input's first unit in the outermost input: not 0 in a stream or an inner input. */
  base: number;
  /** Turns offsets in `input` into a span of the outermost input. */
  span: Locator;
  /** While `span` is this one, an offset in the outermost input is just `base` more than its own. */
  plainSpan: Locator;
  /** Set where the input is only a part: in a stream, a probe or a window. A field, being whole, has none. */
  monitor: Monitor | undefined;
  /** Whether this run only asks what a parser can start with. It must have no effects. */
  probing: boolean;
  /** Whether tokens note the space after them. The first trimmed span turns it on for good. */
  trimming: boolean;
  /** What is seldom needed, apart from this object so that its shape never changes. */
  readonly local: Local;
  shared: Shared;
}

declare const isLeaf: unique symbol;

/** The state as a leaf gets it: text is a real string here, in a document too. */
export interface LeafState extends State {
  readonly [isLeaf]: true;
}

/** Belongs to one input. A feature keeps its own fields here, under an interface that extends this. */
export interface Local {
  /** Where the input starts for the running parser, if not at 0: inside a field of bytes. */
  floor?: number;
  /** Names an inner input by where it came from. */
  path?: string | undefined;
  /** Set on an inner input: turns a failure in it into one of the outermost input. */
  lift?: ((inner: Ranked) => Ranked) | undefined;
  /** The active rules past `State.checkBelow`, by depth. */
  rules?: RuleFrame[] | undefined;
}

/** Belongs to the whole run, inner inputs included. Features extend it as they do `Local`. */
export interface Shared {
  /** The grammar's mistake that halted the run, and the innermost named rule around it. */
  mistake?: string;
  rule?: string | undefined;
  /** How many parsers from `chain` or `generate` are active. Whoever runs one restores it. */
  madeDepth: number;
  /** Up to this depth, the stack is known to have its margin. */
  safeDepth: number;
  /** Whether the outermost input comes in chunks. */
  streaming?: boolean;
  /** In a stream: an offset that a declared length or count says the input must reach. */
  declaredEnd?: number | undefined;
  /** In `search`: where this try began, and where the next one will if it fails. */
  search?: { readonly start: number; next: number };
  // The kernel calls these without importing them, so they drop out of a bundle that sets none.
  handler?: FailureHandler;
  finish?: Finish;
  /** Hears of each made parser, and of each rule once the run is deep. */
  onDeep?: (state: State) => void;
  listWarnings?: (trail: Trail) => Pick<ParseFailure<never>, "warnings">;
}

/** One active call of a rule. */
export interface RuleFrame {
  readonly rule: object;
  readonly name: string;
  readonly at: number;
  readonly bindings: Binding | undefined;
}

/** Set by a parser that may turn a failure into a match, which the kernel's own kinds must allow for. */
export interface FailureHandler {
  /** Turns it off until the trail is restored. */
  mute(state: State): void;
  /**
   * After a round that consumed nothing. If that was its doing, this forbids it and returns true,
   * and the caller runs the round again.
   */
  retract(state: State, at: number, before: Trail): boolean;
}

/** Takes over after a failed run, and gives the result of `parse`. */
export type Finish = (
  parser: { readonly run: Run },
  failed: State,
  error: Diagnostic,
  options: ParseOptions,
) => ParseFailure<unknown>;
