import { diagnose, foundAt } from "../core/diagnostic.js";
import { sliceOf } from "../core/input.js";
import type { Diagnostic } from "../core/results.js";
import { TEXT, type State } from "../core/state.js";

/** Whether further input could change what is found at an offset. */
function mayGrow(state: State, at: number): boolean {
  const { kind, length } = state;
  if (at >= length) return true;
  const size = foundAt(state, at)[1];
  if (kind !== TEXT || at + size < length) return false;
  const input = sliceOf(state, at, length) + "a";
  return foundAt({ input, length: size + 1, kind }, 0)[1] > size;
}

/** The error of a failed state. If that shows a word of the input, it starves until the word is whole. */
export function errorOf(state: State): Diagnostic {
  const { failure } = state;
  const span = failure.locate?.();
  const at = span ? span.start.offset - state.base : state.furthest;
  if (span && at < 0) {
    // `reject` was given a span of an earlier item, whose text is gone.
    const found = failure.found ?? "";
    const locate = (): typeof span => state.span(0, 0);
    return { ...diagnose({ ...state, failure: { ...failure, found, locate } }), span };
  }
  const showsInput = failure.found === undefined || failure.onWord;
  if (showsInput && mayGrow(state, at)) state.monitor!.reachedEnd();
  return diagnose(state);
}
