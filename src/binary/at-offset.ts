import { numberOf, type Count } from "../combinators/counted/count.js";
import { identityOf } from "../combinators/recover/identity.js";
import { diagnose } from "../core/diagnostic.js";
import { NEEDS_ORIGIN } from "../core/errors.js";
import { forgetUpTo, halt, haltAtLimit, haltMistake, rejectAt, rejoin } from "../core/failure.js";
import { pathOf } from "../core/inner.js";
import { HALTED, type Failure, type State } from "../core/state.js";
import type { Parser } from "../core/types.js";
import {
  asSeenOutside,
  boundsOf,
  narrow,
  resume,
  widen,
  type Origin,
  type RegionLocal,
  type Visit,
} from "./region/bounds.js";
import { inRegion, type RegionNode } from "./region/region.js";
import { trafficOf } from "./region/traffic.js";

const OBJECTIONS = {
  "pointer-loop": "pointers form a loop",
  "pointer-fan-out": "pointers lead to the same data too many times",
};

/** Where an offset leads, or -1 if that is outside the input. */
function targetOf({ shared }: State, { start, end, monitor }: Origin, offset: number): number {
  const target = offset < 0 ? end + offset : start + offset;
  if (monitor && (offset < 0 || target > end)) {
    if (offset > 0) shared.declaredEnd = target;
    monitor.reachedEnd({ length: offset < 0 ? Infinity : target });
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
  const { shared, end } = state;
  const local: RegionLocal = state.local;
  const traffic = trafficOf(shared);
  const objection = traffic.follow(state, parser, at, target);
  if (objection) return haltAtLimit(state, objection, OBJECTIONS[objection], at);
  const visit = narrow(state, origin.start, origin.end, end);
  state.monitor = origin.monitor;
  boundsOf(state).inField = origin.inField;
  // A table for each depth keeps `memo` from taking a loop of pointers for left recursion.
  local.memo = origin.memos[traffic.depth++];
  // To a repetition outside, a recovery in there lies within the pointer.
  if (shared.handler) local.path = pathOf(state, at, end);
  state.end = target;
  return visit;
}

function enter(
  this: RegionNode,
  state: State,
  count: unknown,
  at: number,
  furthest: number,
  failure: Failure,
): Visit | undefined {
  const { origin } = boundsOf(state);
  if (!origin) return haltMistake(state, NEEDS_ORIGIN);
  const offset = typeof count === "number" ? count : numberOf(count, "atOffset");
  const whole = Number.isInteger(offset);
  const target = whole ? targetOf(state, origin, offset) : -1;
  forgetUpTo(state, state.end, furthest, failure);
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
  const local: RegionLocal = state.local;
  const depth = --trafficOf(state.shared).depth;
  if (local.memo !== undefined) boundsOf(state).origin!.memos[depth] = local.memo;
  widen(state, visit);
}

/**
 * A failure behind a pointer may lie anywhere, so it cannot rank by its offset. It becomes a
 * rejection of the pointer that is shown at its own place.
 */
function asRejection(state: State): Failure {
  const { failure } = state;
  const identity = identityOf(state);
  if (failure.message) return { ...failure, identity };
  const { end, inField, monitor } = boundsOf(state).origin!;
  const endsInput = !inField && state.furthest >= end;
  // What was found at the end of a stream's buffer depends on whether the input goes on.
  if (endsInput && failure.found === undefined) monitor?.reachedEnd();
  const seen = diagnose({
    ...state,
    length: end,
    failure: endsInput ? failure : asSeenOutside(state, end, state),
  });
  const { found, message, span } = seen;
  return { ...failure, identity, found, message, locate: () => span };
}

function settle(state: State, visit: Visit): void {
  if (state.end >= 0) return resume(state, visit);
  if (state.end === HALTED) return halt(state, state.failure);
  state.failure = asRejection(state);
  state.furthest = visit.end;
  rejoin(state, visit.furthest, visit.failure);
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
