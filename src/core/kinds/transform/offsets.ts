import { guardEffect } from "../../failure.js";
import type { Callback, CoreParser, TransformNode } from "../../node.js";
import { define } from "../../parser.js";
import type { Run, State } from "../../state.js";
import { trimmedEnd } from "../../trail.js";
import type { AnyFunction } from "./transform.js";

type OffsetsNode = TransformNode & { readonly fn: Callback };

/** Calls back with the offsets of a span, where they can be had only by making it. */
export function callWithSpan(
  state: State,
  fn: Callback,
  value: unknown,
  from: number,
  to: number,
): unknown {
  const { start, end } = state.span(from, to);
  return fn(value, start.offset, end.offset);
}

function linkOffsets({ children, fn, trim }: OffsetsNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    if (trim) state.trimming = true;
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const end = trim ? trimmedEnd(state.trail, at, state.end) : state.end;
    if (state.span !== state.plainSpan) return callWithSpan(state, fn, value, at, end);
    return fn(value, state.base + at, state.base + end);
  };
}

/** A map whose function takes the value and the two offsets of its span. */
export function withOffsets(parser: CoreParser, fn: AnyFunction, trim?: boolean): CoreParser {
  return define<OffsetsNode>(
    { kind: "transform", children: [parser], mode: "offsets", fn: fn as Callback, trim },
    linkOffsets,
  );
}
