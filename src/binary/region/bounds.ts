import { withDetails } from "../../core/details.js";
import { END_OF_FIELD } from "../../core/diagnostic.js";
import { hexByte } from "../../core/quote.js";
import type { Failure, Local, More, Ranked, State } from "../../core/state.js";

/** What offsets refer to. */
export interface Origin {
  readonly start: number;
  readonly end: number;
  /** `State.more` at that end. */
  readonly more: More | undefined;
  /** The tables of `memo` behind pointers, by how many of those are being followed. */
  readonly memos: unknown[];
}

/** Where a run stands among the fields and origins of one input. */
export interface Bounds {
  /** Where the innermost field starts. It ends at `State.length`. */
  floor: number;
  /** The innermost `origin`, or all of the input. Absent in a stream, which has no whole. */
  origin: Origin | undefined;
  /** `State.more` outside all fields. */
  readonly more: More | undefined;
}

/** Made before the first field is entered, so the state still has the bounds of all its input. */
export function boundsOf({ local, length, more, shared }: State): Bounds {
  return (local.bounds ??= {
    floor: 0,
    more,
    origin: more && shared.streaming ? undefined : { start: 0, end: length, more, memos: [] },
  } as Bounds) as Bounds;
}

/** A stay in a region of the input, with all that the state had outside it. */
export interface Visit {
  /** Where the parser ends, if the region's own one succeeds. */
  readonly end: number;
  readonly floor: number;
  readonly length: number;
  readonly more: More | undefined;
  readonly far: number;
  readonly failure: Failure;
  readonly memo: unknown;
  readonly rules: Local["rules"];
  readonly lift: Local["lift"];
  readonly path: Local["path"];
}

/**
 * Makes the bytes from `floor` to `length` all that parsers see. What `memo` and the check for left
 * recursion know of an offset does not hold under other bounds, so it is put aside.
 */
export function narrow(state: State, floor: number, length: number, end: number): Visit {
  const { local } = state;
  const bounds = boundsOf(state);
  const visit = {
    end,
    floor: bounds.floor,
    length: state.length,
    more: state.more,
    far: state.far,
    failure: state.failure,
    memo: local.memo,
    rules: local.rules,
    lift: local.lift,
    path: local.path,
  };
  bounds.floor = floor;
  state.length = length;
  state.more = undefined;
  state.far = -1;
  local.memo = local.rules = undefined;
  return visit;
}

export function widen(state: State, visit: Visit): void {
  const { local } = state;
  (local.bounds as Bounds).floor = visit.floor;
  state.length = visit.length;
  state.more = visit.more;
  local.memo = visit.memo;
  local.rules = visit.rules;
  if (state.shared.recovery) Object.assign(local, { lift: visit.lift, path: visit.path });
}

/** Puts back the failures from outside a region, and ends as a parser that succeeded in it. */
export function resume(state: State, { far, failure, end }: Visit): void {
  state.far = far;
  state.failure = failure;
  state.end = end;
}

/** A failure in a field that ends at `end`, which must not show the next field's byte as found. */
export function asSeenOutside(state: State, end: number, { far, failure }: Ranked): Failure {
  if (failure.message || failure.locate) return failure;
  const found = far < end ? hexByte(state.input[far] as number) : END_OF_FIELD;
  return withDetails(failure, { found, locate: () => state.span(far, Math.min(far + 1, end)) });
}
