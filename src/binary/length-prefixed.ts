import { sizeOf, type Count } from "../combinators/counted/count.js";
import { END_OF_INPUT } from "../core/diagnostic.js";
import { expecting, failAt, forgetUpTo, halt, rejoin } from "../core/failure.js";
import { HALTED, type Failure, type State } from "../core/state.js";
import type { Parser } from "../core/types.js";
import { lacks } from "./input.js";
import { asSeenOutside, narrow, resume, widen, type Visit } from "./region/bounds.js";
import { inRegion } from "./region/region.js";

/** Lets a `recover` inside the field see each failure as the run will report it. */
function liftFailures(state: State, { end, lift }: Visit): void {
  state.local.lift = (inner) => {
    const outer = { furthest: inner.furthest, failure: asSeenOutside(state, end, inner) };
    return lift?.(outer) ?? outer;
  };
}

function enter(
  state: State,
  count: unknown,
  _at: number,
  furthest: number,
  failure: Failure,
): Visit | undefined {
  const start = state.end;
  const size = sizeOf(state, count, start, "lengthPrefixed");
  if (size < 0 || lacks(state, start, size)) return undefined;
  const end = start + size;
  forgetUpTo(state, end, furthest, failure);
  const visit = narrow(state, start, end, end);
  if (state.shared.handler) liftFailures(state, visit);
  return visit;
}

function settle(state: State, visit: Visit): void {
  if (state.end === visit.end) return resume(state, visit);
  if (state.end === HALTED) return halt(state, state.failure);
  if (state.end >= 0) failAt(state, state.end, expecting(END_OF_INPUT));
  state.failure = asSeenOutside(state, visit.end, state);
  rejoin(state, visit.furthest, visit.failure);
}

/**
 * Reads a length, then runs this parser on exactly that many bytes. A length that is negative or
 * past the end of the input fails at once.
 *
 * @example
 * uint(16).pipe(many(), lengthPrefixed(uint(8))).parseOrThrow(Uint8Array.of(4, 0, 1, 0, 2)); // => [1, 2]
 */
export function lengthPrefixed(
  length: Count<Uint8Array>,
): <T>(parser: Parser<T, Uint8Array>) => Parser<T, Uint8Array> {
  return inRegion("lengthPrefixed", length, { mode: "field", enter, leave: widen, settle });
}
