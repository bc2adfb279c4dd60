import { BE_EMPTY, CONSUME, FAIL } from "../core/abilities.js";
import { showArgument } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { guardEffect } from "../core/failure.js";
import { primitive } from "../core/kinds/primitive.js";
import { wrapper } from "../core/kinds/wrapper.js";
import { asParser } from "../core/parser.js";
import { BYTES, type Run } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";
import { lacks } from "./input.js";
import { boundsOf, type RegionLocal } from "./region/bounds.js";
import { ofBytes } from "./region/region.js";

function anchored(run: Run): Run {
  return (state, at, keep) => {
    const { length, monitor } = state;
    const local: RegionLocal = state.local;
    const bounds = boundsOf(state);
    const { origin } = bounds;
    // What `memo` knows may rest on offsets from another origin.
    const { memo } = local;
    local.memo = undefined;
    bounds.origin = { start: at, end: length, inField: bounds.inField, monitor, memos: [] };
    try {
      return run(state, at, keep);
    } finally {
      bounds.origin = origin;
      local.memo = memo;
    }
  };
}

/**
 * Makes the offsets of `atOffset` and `align` within this parser refer to the input from its start
 * to the end of the enclosing field.
 *
 * @example
 * const first = seq(uint(8), uint(8).pipe(atOffset(0))).pipe(origin());
 * first.pipe(many()).parseOrThrow(Uint8Array.of(7, 9)); // => [[7, 7], [9, 9]]
 */
export function origin(this: NotAStep): <T>(parser: Parser<T, Uint8Array>) => Parser<T, Uint8Array>;
export function origin(given?: unknown): (parser: never) => unknown {
  refuseUncalled(given, "origin");
  const facts = { name: "origin", can: 0, reads: BYTES, anchors: true };
  return (parser) => wrapper(ofBytes(asParser(parser), "origin"), facts, anchored);
}

/**
 * Skips to the next multiple of `size` bytes from the origin.
 *
 * @example
 * uint(8).pipe(skip(align(2)), many()).parseOrThrow(Uint8Array.of(7, 0, 9, 0)); // => [7, 9]
 */
export function align(size: number): Parser<undefined, Uint8Array> {
  demand(
    Number.isSafeInteger(size) && size > 0,
    `align needs a whole number from 1, but got ${showArgument(size)}`,
  );
  const facts = {
    name: "align",
    reads: BYTES,
    can: BE_EMPTY | CONSUME | FAIL,
    noun: `padding to a multiple of ${size}`,
    like: (): RegExp => new RegExp(`\\0{0,${size - 1}}`),
    decidesLength: true,
    spelling: { type: "padding", size } as const,
  };
  return primitive(facts, (state, at) => {
    guardEffect(state);
    // A stream that has no origin counts from its own start.
    const start = boundsOf(state).origin?.start ?? -state.base;
    const padding = (size - ((at - start) % size)) % size;
    if (!lacks(state, at, padding)) state.end = at + padding;
  });
}
