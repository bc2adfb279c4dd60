import { diagnose } from "../diagnostic.js";
import { checkInput, createState, kindOf, runGuarded } from "../execute.js";
import { guardEffect, halt, record } from "../failure.js";
import type { Kernel, ReparseNode } from "../node.js";
import { define } from "../parser.js";
import type { Span } from "../results.js";
import { HALTED, ITEMS, type Failure, type Input, type Run, type State } from "../state.js";
import { originOf } from "./origin.js";
import { placementOf, type Placement } from "./placement.js";

function innerState(
  outer: State,
  value: Input,
  start: number,
  end: number,
  placement: Placement | undefined,
): State {
  const inner = createState(value, { keepBom: true });
  inner.variables = outer.variables;
  inner.room = outer.room;
  inner.watch = outer.watch;
  inner.shared = outer.shared;
  inner.local.path = `${outer.local.path ?? ""}${start}-${end}/`;
  if (placement && inner.kind !== ITEMS) inner.base = outer.base + placement.start(0);
  inner.span = placement
    ? (from, to) =>
        outer.span(placement.start(from), from < to ? placement.end(to) : placement.start(to))
    : () => outer.span(start, end);
  return inner;
}

/** The inner failure as the outer input reports it. */
function carryOut(inner: State, exact: boolean): Failure {
  const failure = { ...inner.failure, origin: originOf(inner) };
  const onToken = inner.kind === ITEMS && inner.far < inner.length;
  if (failure.message || (exact && (failure.locate || !onToken))) return failure;
  // The outer input cannot say what was found, so that is settled here.
  const { found, message, span } = diagnose(inner);
  const locate = (): Span => span;
  return exact ? { ...failure, found, locate } : { ...failure, found, locate, message };
}

function linkReparse({ children }: ReparseNode): Run {
  const { run } = children[0]!;
  const second = children[1]!;
  return (state, at) => {
    const { far, failure } = state;
    const value = run(state, at, true) as Input;
    const { end } = state;
    if (end < 0) return undefined;
    guardEffect(state);
    state.far = far;
    state.failure = failure;
    checkInput(second, kindOf(value));
    const placement = placementOf(state, value, at, end);
    const inner = innerState(state, value, at, end, placement);
    const result = runGuarded(second, inner);
    if (inner.end >= 0) {
      state.variables = inner.variables;
      return result;
    }
    const carried = carryOut(inner, !!placement);
    if (inner.end === HALTED) return halt(state, carried);
    const rank = !placement
      ? end
      : carried.message && inner.far
        ? placement.end(inner.far)
        : placement.start(inner.far);
    record(state, rank, carried);
    state.end = inner.end;
    return undefined;
  };
}

export function reparsed(first: Kernel, second: Kernel): Kernel {
  return define({ kind: "reparse", children: [first, second], reads: first.reads }, linkReparse);
}
