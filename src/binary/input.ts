// How a parser reads bytes. They are never a stand-in, so any kind may; see `core/input.ts`.
import { declareEnd } from "../combinators/counted/count.js";
import { withDetails } from "../core/details.js";
import { expecting, failAt, guardEffect } from "../core/failure.js";
import type { Failure, Need, State } from "../core/state.js";

/** The input, for a parser that calls `failShort` or the monitor if it looks at `state.length`. */
export function rawBytes(state: State): Uint8Array {
  guardEffect(state);
  return state.input as Uint8Array;
}

/** How much of a literal stands at an offset. Each character of a string is one byte. */
export function matchedLength(state: State, literal: string | Uint8Array, at: number): number {
  const input = state.input as Uint8Array;
  const limit = Math.min(literal.length, state.length - at);
  let same = 0;
  if (typeof literal === "string")
    while (same < limit && input[at + same] === literal.charCodeAt(same)) same++;
  else while (same < limit && input[at + same] === literal[same]) same++;
  if (same < literal.length) state.monitor?.missedLiteral(literal, at);
  return same;
}

/** Fails because the input ends too soon. */
export function failShort(state: State, at: number, failure: Failure, need?: Need): undefined {
  state.monitor?.reachedEnd(need);
  const left = state.length - at;
  if (!left) return failAt(state, at, failure);
  const found = `only ${left} byte${left > 1 ? "s" : ""}`;
  return failAt(
    state,
    at,
    withDetails(failure, { found, locate: () => state.span(at, at + left) }),
  );
}

function failLacking(state: State, at: number, size: number): true {
  declareEnd(state, at + size);
  failShort(state, at, expecting(size === 1 ? "1 byte" : `${size} bytes`), { length: at + size });
  return true;
}

/** Whether fewer than `size` bytes are left at an offset. If so, this fails. */
export function lacks(state: State, at: number, size: number): boolean {
  return size > state.length - at && failLacking(state, at, size);
}
