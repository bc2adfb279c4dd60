import { MATCH } from "../core/abilities.js";
import { withCount } from "../core/count.js";
import { primitive } from "../core/kinds/primitive.js";
import { sliceInput } from "../core/kinds/transform/transform.js";
import { BYTES, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";
import { fixed } from "./fixed.js";

function view(state: State, at: number, keep: boolean): unknown {
  return keep ? sliceInput(state, at, state.end) : undefined;
}

/**
 * Reads exactly `count` bytes, as a view of the input. It fails on a count that is negative or too
 * large.
 *
 * @example
 * uint(8).pipe(chain(takeBytes)).parseOrThrow(Uint8Array.of(2, 7, 8)); // => Uint8Array.of(7, 8)
 */
export function takeBytes(count: number | bigint): Parser<Uint8Array, Uint8Array> {
  return withCount(count, "takeBytes", (size) => fixed("takeBytes", size, view));
}

/**
 * Reads all the remaining bytes, as a view of the input.
 *
 * @example
 * byte(1).pipe(next(restBytes())).parseOrThrow(Uint8Array.of(1, 2, 3)); // => Uint8Array.of(2, 3)
 */
export function restBytes(this: NotAStep): Parser<Uint8Array, Uint8Array>;
export function restBytes(given?: unknown): Parser<Uint8Array, Uint8Array> {
  refuseAsStep(given, "restBytes");
  const like = (): RegExp => /[\0-\xff]*/;
  return primitive({ name: "restBytes", reads: BYTES, can: MATCH, like }, (state, at, keep) => {
    state.more?.();
    state.end = state.length;
    return view(state, at, keep);
  });
}
