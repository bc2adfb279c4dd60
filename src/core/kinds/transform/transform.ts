import { guardEffect } from "../../failure.js";
import { sliceOf } from "../../input.js";
import type { Conversion } from "../../inverses.js";
import type { Callback, CoreParser, TransformNode } from "../../node.js";
import { define, withFields } from "../../parser.js";
import type { Run } from "../../state.js";
import { trimmedEnd } from "../../trail.js";

type CallbackNode = TransformNode & { readonly fn: Callback };

/** Any function. The public signatures have already checked its parameters. */
export type AnyFunction = (...values: never) => unknown;

function linkMap({ children, fn }: CallbackNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    return fn(value);
  };
}

function linkConstant({ children, value }: TransformNode & { readonly value: unknown }): Run {
  const { run } = children[0]!;
  return (state, at) => {
    run(state, at, false);
    return value;
  };
}

export function mapped(parser: CoreParser, fn: AnyFunction): CoreParser {
  return define(
    { kind: "transform", children: [parser], mode: "map", fn: fn as Callback },
    linkMap,
  );
}

/** Yields a constant where a parser matches. */
export function yielding(parser: CoreParser, value: unknown): CoreParser {
  return define({ kind: "transform", children: [parser], mode: "constant", value }, linkConstant);
}

function linkSpread({ children, fn }: CallbackNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const values = run(state, at, true) as unknown[];
    if (state.end < 0) return undefined;
    guardEffect(state);
    return fn(...values);
  };
}

/** A map whose function takes the parts of a tuple. */
export function spread(parser: CoreParser, fn: AnyFunction): CoreParser {
  return define<CallbackNode>(
    { kind: "transform", children: [parser], mode: "spread", fn: fn as Callback },
    linkSpread,
  );
}

function linkSpanned({ children, fn, trim }: CallbackNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    if (trim) state.trimming = true;
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    return fn(value, state.span(at, trim ? trimmedEnd(state.trail, at, state.end) : state.end));
  };
}

/** A map whose function takes the value and its span. */
export function spanned(parser: CoreParser, fn: AnyFunction, trim?: boolean): CoreParser {
  return define<CallbackNode>(
    { kind: "transform", children: [parser], mode: "span", fn: fn as Callback, trim },
    linkSpanned,
  );
}

function linkMatched({ children, trim }: TransformNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    if (trim) state.trimming = true;
    run(state, at, false);
    if (!keep || state.end < 0) return undefined;
    return sliceOf(state, at, trim ? trimmedEnd(state.trail, at, state.end) : state.end);
  };
}

export function matched(parser: CoreParser, trim?: boolean): CoreParser {
  return define({ kind: "transform", children: [parser], mode: "text", trim }, linkMatched);
}

/** A transform that says what its function does, so that it can be undone. */
export function undoable(transform: CoreParser, does: Conversion): CoreParser {
  return withFields(transform, { does });
}
