import type { Count } from "../combinators/counted/count.js";
import { countedUnits, type UnitReader } from "../combinators/counted/kind.js";
import { MATCH } from "../core/abilities.js";
import { primitive } from "../core/kinds/primitive.js";
import { BYTES, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";
import { lacks } from "./input.js";
import { bytesAt } from "./view.js";

function readView(state: State, at: number, size: number, keep: boolean): unknown {
  if (lacks(state, at, size)) return undefined;
  state.end = at + size;
  return keep ? bytesAt(state, at, at + size) : undefined;
}

let reader: UnitReader | undefined;

/**
 * Reads exactly `count` bytes, as a view of the input. It fails on a count that is negative or too
 * large.
 *
 * @example
 * takeBytes(uint(8)).parseOrThrow(Uint8Array.of(2, 7, 8)); // => Uint8Array.of(7, 8)
 */
export function takeBytes(count: Count<Uint8Array>): Parser<Uint8Array, Uint8Array> {
  reader ??= {
    name: "takeBytes",
    reads: BYTES,
    read: readView,
    units: { type: "bytes" },

    like: /[\0-\xff]/,
    known: [],
  };
  return countedUnits(reader, count);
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
  const facts = {
    name: "restBytes",
    reads: BYTES,
    can: MATCH,
    like,
    spelling: { type: "rest" },
  } as const;
  return primitive(facts, (state, at, keep) => {
    state.monitor?.reachedEnd({ length: Infinity });
    return readView(state, at, state.length - at, keep);
  });
}
