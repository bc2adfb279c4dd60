import { numberOf, type Count } from "../core/count.js";
import { diagnose } from "../core/diagnostic.js";
import { NEEDS_ORIGIN } from "../core/errors.js";
import { forgetUpTo, halt, haltAtLimit, haltMistake, rejectAt, rejoin } from "../core/failure.js";
import { originOf } from "../core/kinds/recover/identity.js";
import { stretch } from "../core/kinds/reparse/stretch.js";
import type { RegionNode } from "../core/node.js";
import { HALTED, type Failure, type State } from "../core/state.js";
import type { Parser } from "../core/types.js";
import {
  asSeenOutside,
  boundsOf,
  narrow,
  resume,
  widen,
  type Origin,
  type Visit,
} from "./region/bounds.js";
import { inRegion } from "./region/region.js";
import { Traffic } from "./region/traffic.js";

const OBJECTIONS = {
  "pointer-loop": "pointers form a loop",
  "pointer-fan-out": "pointers lead to the same data too many times",
};

/** Where an offset leads, or -1 if that is outside the input. */
function targetOf({ shared }: State, { start, end, more }: Origin, offset: number): number {
  const target = offset < 0 ? end + offset : start + offset;
  if (more && (offset < 0 || target > end)) {
    if (offset > 0) shared.needed = target;
    more();
  }
  return target >= start && target <= end ? target : -1;
}

/** `parser` stands for the pointer's parser, in the search for loops. */
function follow(
  state: State,
  parser: object,
  origin: Origin,
  at: number,
  target: number,
): Visit | undefined {
  const { shared, local, end } = state;
  const traffic = (shared.pointers ??= new Traffic()) as Traffic;
  const objection = traffic.follow(state, parser, at, target);
  if (objection) return haltAtLimit(state, objection, OBJECTIONS[objection], at);
  const visit = narrow(state, origin.start, origin.end, end);
  state.more = origin.more;
  // A table for each depth keeps `memo` from taking a loop of pointers for left recursion.
  local.memo = origin.memos[traffic.depth++];
  // To a repetition outside, a recovery in there lies within the pointer.
  if (shared.recovery) local.path = stretch(state, at, end);
  state.end = target;
  return visit;
}

function enter(
  this: RegionNode,
  state: State,
  count: unknown,
  at: number,
  far: number,
  failure: Failure,
): Visit | undefined {
  const { origin } = boundsOf(state);
  if (!origin) return haltMistake(state, NEEDS_ORIGIN);
  const offset = typeof count === "number" ? count : numberOf(count, "atOffset");
  const whole = Number.isInteger(offset);
  const target = whole ? targetOf(state, origin, offset) : -1;
  forgetUpTo(state, state.end, far, failure);
  if (target >= 0) return follow(state, this, origin, at, target);
  const fault = whole ? "outside the input" : "not a whole number";
  return rejectAt(
    state,
    "bad-offset",
    `an offset of ${count as number} is ${fault}`,
    at,
    state.end,
  );
}

function leave(state: State, visit: Visit): void {
  const { shared, local } = state;
  const depth = --(shared.pointers as Traffic).depth;
  if (local.memo !== undefined) boundsOf(state).origin!.memos[depth] = local.memo;
  widen(state, visit);
}

/**
 * A failure behind a pointer may lie anywhere, so it cannot rank by its offset. It becomes a
 * rejection of the pointer that is shown at its own place.
 */
function asRejection(state: State): Failure {
  const { failure } = state;
  const origin = originOf(state);
  if (failure.message) return { ...failure, origin };
  const bounds = boundsOf(state);
  const { end } = bounds.origin!;
  // What was found at the end of a stream's buffer depends on whether the input goes on.
  if (state.far >= state.input.length) bounds.more?.();
  const seen = diagnose({
    ...state,
    length: state.input.length,
    failure: asSeenOutside(state, end, state),
  });
  const { found, message, span } = seen;
  return { ...failure, origin, found, message, locate: () => span };
}

function settle(state: State, visit: Visit): void {
  if (state.end >= 0) return resume(state, visit);
  if (state.end === HALTED) return halt(state, state.failure);
  state.failure = asRejection(state);
  state.far = visit.end;
  rejoin(state, visit.far, visit.failure);
}

/**
 * Runs this parser at an offset, or that far from the end if it is negative. It consumes only what
 * the count reads.
 *
 * @example
 * seq(cstring().pipe(atOffset(uint(8))), restBytes()).parseOrThrow(Uint8Array.of(2, 0, 0x61, 0))[0]; // => "a"
 */
export function atOffset(
  offset: Count<Uint8Array>,
): <T>(parser: Parser<T, Uint8Array>) => Parser<T, Uint8Array> {
  return inRegion("atOffset", offset, { mode: "pointer", enter, leave, settle });
}
