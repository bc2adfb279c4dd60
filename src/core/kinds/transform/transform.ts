import { guardEffect } from "../../failure.js";
import type { Callback, CoreParser, TransformNode } from "../../node.js";
import { define } from "../../parser.js";
import { BYTES, type Input, type Run, type State } from "../../state.js";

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

export function replace(parser: CoreParser, value: unknown): CoreParser {
  return define({ kind: "transform", children: [parser], mode: "constant", value }, linkConstant);
}

function linkApply({ children, mode, fn }: CallbackNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    return mode === "span" ? fn(value, state.span(at, state.end)) : fn(...(value as unknown[]));
  };
}

/** A map whose function takes the parts of a tuple, or the value and its span. */
export function transform(
  parser: CoreParser,
  mode: "spread" | "span",
  fn: AnyFunction,
): CoreParser {
  return define<CallbackNode>(
    { kind: "transform", children: [parser], mode, fn: fn as Callback },
    linkApply,
  );
}

/** A part of the input. Bytes are viewed, not copied. */
export function sliceInput({ input, kind }: State, start: number, end: number): Input {
  return kind === BYTES ? (input as Uint8Array).subarray(start, end) : input.slice(start, end);
}

function linkMatched({ children }: TransformNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    run(state, at, false);
    return keep && state.end >= 0 ? sliceInput(state, at, state.end) : undefined;
  };
}

export function matched(parser: CoreParser): CoreParser {
  return define({ kind: "transform", children: [parser], mode: "text" }, linkMatched);
}
