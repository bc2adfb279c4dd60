import { diagnose, foundAt } from "../core/diagnostic.js";
import type { Diagnostic } from "../core/results.js";
import type { State } from "../core/state.js";

/** Whether further input could change what is found at an offset. */
function mayGrow(state: State, at: number): boolean {
  const { input, length } = state;
  if (at >= length) return true;
  const size = foundAt(state, at)[1];
  if (typeof input !== "string" || at + size < length) return false;
  return foundAt({ ...state, input: input.slice(at) + "a", length: size + 1 }, 0)[1] > size;
}

/** The error of a failed state. It starves until the word that the error shows is whole. */
export function errorOf(state: State): Diagnostic {
  const { failure } = state;
  const span = failure.locate?.();
  const at = span ? span.start.offset - state.base : state.far;
  if (span && at < 0) {
    // `reject` was given a span of an earlier item, whose text is gone.
    const found = failure.found ?? "";
    const locate = (): typeof span => state.span(0, 0);
    return { ...diagnose({ ...state, failure: { ...failure, found, locate } }), span };
  }
  if (mayGrow(state, at)) state.more!();
  return diagnose(state);
}
