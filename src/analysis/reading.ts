// Runs a parser on input that the library has made, as a writer and the sampler do.
import { diagnose } from "../core/diagnostic.js";
import { createState, execute } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import type { Input, State } from "../core/state.js";
import type { Trail } from "../core/trail.js";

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
