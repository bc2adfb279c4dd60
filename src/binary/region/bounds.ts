import type { MemoLocal, MemoTables } from "../../combinators/memo/kind.js";
import { END_OF_FIELD } from "../../combinators/reparse/carry.js";
import { withDetails } from "../../core/details.js";
import { unitAt } from "../../core/input.js";
import { hexByte } from "../../core/quote.js";
import type { Failure, Local, Monitor, Ranked, State } from "../../core/state.js";

/** What offsets refer to. */
export interface Origin {
  readonly start: number;
  readonly end: number;
  /** Whether that is the end of a field, rather than of the input. */
  readonly inField: boolean;
  /** `State.monitor` at that end. */
  readonly monitor: Monitor | undefined;
  /** The tables of `memo` behind pointers, by how many of those are being followed. */
  readonly memos: (MemoTables | undefined)[];
}

/** Where a run stands among the fields and origins of one input. */
export interface Bounds {
  /** The innermost `origin`, or all of the input. Absent in a stream, which has no whole. */
  origin: Origin | undefined;
  /** Whether `State.length` is the end of a field. */
  inField: boolean;
}

/** A region also puts aside the tables of `memo`. */
export interface RegionLocal extends MemoLocal {
  bounds?: Bounds;
}

/** Made before the first field is entered, so the state still has the bounds of all its input. */
export function boundsOf(state: State): Bounds {
  const { length, monitor, shared } = state;
  const local: RegionLocal = state.local;
  return (local.bounds ??= {
    inField: false,
    origin:
      monitor && shared.streaming
        ? undefined
        : { start: 0, end: length, inField: false, monitor, memos: [] },
  });
}

/** A stay in a region of the input, with all that the state had outside it. */
export interface Visit {
  /** Where the parser ends, if the region's own one succeeds. */
  readonly end: number;
  readonly floor: number;
  readonly inField: boolean;
  readonly length: number;
  readonly monitor: Monitor | undefined;
  readonly furthest: number;
  readonly failure: Failure;
  readonly memo: MemoTables | undefined;
  readonly rules: Local["rules"];
  readonly lift: Local["lift"];
  readonly path: Local["path"];
}

/**
 * Makes the bytes from `floor` to `length` a field, and all that parsers see. What `memo` and the check for left
 * recursion know of an offset does not hold under other bounds, so it is put aside.
 */
export function narrow(state: State, floor: number, length: number, end: number): Visit {
  const local: RegionLocal = state.local;
  const bounds = boundsOf(state);
  const visit = {
    end,
    floor: local.floor ?? 0,
    inField: bounds.inField,
    length: state.length,
    monitor: state.monitor,
    furthest: state.furthest,
    failure: state.failure,
    memo: local.memo,
    rules: local.rules,
    lift: local.lift,
    path: local.path,
  };
  local.floor = floor;
  bounds.inField = true;
  state.length = length;
  state.monitor = undefined;
  state.furthest = -1;
  local.memo = local.rules = undefined;
  return visit;
}

export function widen(state: State, visit: Visit): void {
  const local: RegionLocal = state.local;
  local.floor = visit.floor;
  local.bounds!.inField = visit.inField;
  state.length = visit.length;
  state.monitor = visit.monitor;
  local.memo = visit.memo;
  local.rules = visit.rules;
  if (state.shared.handler) Object.assign(local, { lift: visit.lift, path: visit.path });
}

/** Puts back the failures from outside a region, and ends as a parser that succeeded in it. */
export function resume(state: State, { furthest, failure, end }: Visit): void {
  state.furthest = furthest;
  state.failure = failure;
  state.end = end;
}

/** A failure in a field that ends at `end`, which must not show the next field's byte as found. */
export function asSeenOutside(state: State, end: number, { furthest, failure }: Ranked): Failure {
  if (failure.message || failure.locate) return failure;
  const found = furthest < end ? hexByte(unitAt(state, furthest)) : END_OF_FIELD;
  return withDetails(failure, {
    found,
    locate: () => state.span(furthest, Math.min(furthest + 1, end)),
  });
}
