import { guardEffect } from "../failure.js";
import type { Callback, Kernel, TransformNode } from "../node.js";
import { define } from "../parser.js";
import { BYTES, type Input, type Run, type State } from "../state.js";

type CallbackNode = TransformNode & { readonly fn: Callback };

/** Any function. The public signatures have already checked its parameters. */
export type AnyFunction = (...values: never) => unknown;

function linkCallback({ children, mode, fn }: CallbackNode): Run {
  const { run } = children[0]!;
  return (state, at) => {
    const value = run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    if (mode === "map") return fn(value);
    return mode === "span" ? fn(value, state.span(at, state.end)) : fn(...(value as unknown[]));
  };
}

export function transform(
  parser: Kernel,
  mode: "map" | "spread" | "span",
  fn: AnyFunction,
): Kernel {
  return define<CallbackNode>(
    { kind: "transform", children: [parser], mode, fn: fn as Callback },
    linkCallback,
  );
}

function linkReplace({ children, value }: TransformNode & { readonly value: unknown }): Run {
  const { run } = children[0]!;
  return (state, at) => {
    run(state, at, false);
    return value;
  };
}

export function replace(parser: Kernel, value: unknown): Kernel {
  return define({ kind: "transform", children: [parser], mode: "constant", value }, linkReplace);
}

/** A part of the input. Bytes are viewed, not copied. */
export function sliceInput({ input, kind }: State, start: number, end: number): Input {
  return kind === BYTES ? (input as Uint8Array).subarray(start, end) : input.slice(start, end);
}

function linkMatched({ children }: TransformNode): Run {
  const { run } = children[0]!;
  return (state, at, keep) => {
    run(state, at, false);
    return keep && state.end >= 0 && sliceInput(state, at, state.end);
  };
}

export function matched(parser: Kernel): Kernel {
  return define({ kind: "transform", children: [parser], mode: "text" }, linkMatched);
}
