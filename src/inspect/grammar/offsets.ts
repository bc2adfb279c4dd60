import type { State } from "../../core/state.js";

/** Where a stretch of a state's input starts in the outermost input. They differ under `reparse`. */
export function outerStart(state: State, at: number): number {
  return state.local.path ? state.span(at, at).start.offset : at;
}

export function outerEnd(state: State, start: number, end: number): number {
  return state.local.path ? state.span(start, end).end.offset : end;
}
