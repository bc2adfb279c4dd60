// Runs a parser forwards, on a value or on what has been written.
import { diagnose } from "../core/diagnostic.js";
import { createState, execute } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import { ITEMS, TEXT, type Input, type State } from "../core/state.js";
import type { Trail } from "../core/trail.js";
import { textOf, type Output } from "./output.js";

export type Reading =
  | { readonly ok: true; readonly value: unknown; readonly end: number; readonly trail: Trail }
  | { readonly ok: false; readonly reason: () => string };

export function stateOn(input: Input, trail: Trail, start = 0): State {
  const state = createState(input, { start, keepBom: true });
  state.trail = trail;
  return state;
}

/** Reads as much as a parser will, from `state.end`. */
export function read(parser: CoreParser, state: State): Reading {
  try {
    const value = execute(parser, state, true);
    if (state.end < 0) return { ok: false, reason: () => diagnose(state).message };
    return { ok: true, value, end: state.end, trail: state.trail };
  } catch (thrown) {
    // A callback may well throw on input that nobody meant.
    return { ok: false, reason: () => String(thrown) };
  }
}

/** Some of the output, as input of a kind. */
export function inputOf(out: Output, kind: number, from: number, to: number): Input {
  if (kind === TEXT) return textOf(out, from, to);
  const units = out.units.subarray(from, to) as Uint8Array;
  return kind === ITEMS ? Array.from(units) : units;
}

/** Reads all that has been written since an offset. */
export function readSince(out: Output, parser: CoreParser, start: number, trail: Trail): Reading {
  const input = inputOf(out, out.kind, start, out.length).slice();
  const reading = read(parser, stateOn(input, trail));
  if (!reading.ok || reading.end === input.length) return reading;
  return { ok: false, reason: () => "only the start of it would be read back" };
}
