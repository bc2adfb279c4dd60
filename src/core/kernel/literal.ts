import { expecting, failAt } from "../failure.js";
import type { Kernel, LiteralNode } from "../node.js";
import { define } from "../parser.js";
import { quote } from "../quote.js";
import { TEXT, type Run } from "../state.js";

export function literalNode(text: string): LiteralNode {
  return {
    kind: "literal",
    children: [],
    reads: TEXT,
    text,
    value: text,
    failure: expecting(quote(text)),
  };
}

function linkLiteral(node: LiteralNode): Run {
  const { failure } = node;
  const text = node.text as string;
  const { length } = text;
  const code = text.charCodeAt(0);
  return (state, at) => {
    const input = state.input as string;
    if (
      length === 1 ? at < state.length && input.charCodeAt(at) === code : input.startsWith(text, at)
    ) {
      state.end = at + length;
      return text;
    }
    state.more?.(text, at);
    return failAt(state, at, failure);
  };
}

export function literal(text: string): Kernel {
  return define(literalNode(text), linkLiteral);
}

function linkConstant({ value }: LiteralNode): Run {
  return (state, at) => {
    state.end = at;
    return value;
  };
}

export function constant(value: unknown): Kernel {
  return define(
    { kind: "literal", children: [], text: "", value, failure: expecting() },
    linkConstant,
  );
}
