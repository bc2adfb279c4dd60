// An inner input is read by a state of its own, as a part of an outer run.
import { createState } from "./execute.js";
import { halt, record } from "./failure.js";
import type { Locator } from "./position.js";
import { HALTED, type Input, type Ranked, type State } from "./state.js";

/** How an inner input stands to the outer one. */
export interface Nesting {
  /** Turns its offsets into a span of the outermost input. */
  readonly span: Locator;
  /** The offset of its first unit in the outermost input; 0 if it has no place there. */
  readonly base: number;
  /** Its `Local.path`. */
  readonly path: string | undefined;
  /** Turns a failure in it into one of the outer input. */
  readonly carry: (inner: Ranked) => Ranked;
}

/** The state for an inner input. It starts as deep as the outer one is, with no trail and no monitor. */
export function innerState(
  outer: State,
  input: Input,
  { span, base, path, carry }: Nesting,
): State {
  const inner = createState(input, { keepBom: true });
  inner.depthLeft = outer.depthLeft;
  inner.checkBelow = outer.checkBelow;
  inner.probing = outer.probing;
  inner.shared = outer.shared;
  inner.span = span;
  inner.base = base;
  inner.local.path = path;
  inner.local.lift = (ranked) => {
    const carried = carry(ranked);
    return outer.local.lift?.(carried) ?? carried;
  };
  return inner;
}

/** The state for a text that stands for the outer input from `start` on, unit for unit. */
export function shiftedState(outer: State, text: string, start: number): State {
  return innerState(outer, text, {
    span: (from, to) => outer.span(start + from, start + to),
    base: outer.base + start,
    path: `${outer.local.path ?? ""}${start}+/`,
    carry: ({ furthest, failure }) => ({ furthest: start + furthest, failure }),
  });
}

/** Names a part of the input. The path of an inner input that comes from it starts with this. */
export function pathOf(state: State, start: number, end: number): string {
  return `${state.local.path ?? ""}${start}-${end}/`;
}

/** Where a stretch of a state's input starts in the outermost input. */
export function outerStart(state: State, at: number): number {
  return state.local.path ? state.span(at, at).start.offset : at;
}

export function outerEnd(state: State, start: number, end: number): number {
  return state.local.path ? state.span(start, end).end.offset : end;
}

/** Gives a state what a leaf has done on a `shiftedState` of it, which began with no failure. */
export function carryBack(inner: State, state: State): void {
  const { end, furthest, failure } = inner;
  const start = inner.base - state.base;
  if (end === HALTED) return halt(state, failure);
  if (furthest >= 0) record(state, start + furthest, failure);
  state.trail = inner.trail;
  state.end = end < 0 ? end : start + end;
}
