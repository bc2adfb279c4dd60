// Only a leaf may read the input as a string: for a structure it may be a stand-in.
import { codeAt, hasText, matchesAt, rawInput, restOf, textFor } from "../../src/core/input.js";
import type { LiteralNode, RunOf, SequenceNode } from "../../src/core/node.js";

export const leaf: RunOf<LiteralNode> = (state, at) => [
  rawInput<string>(state)[at],
  hasText(state, "a", at),
  matchesAt(state, /a/y, at),
  textFor(state, /a/y, at),
  restOf(state, at),
];

export const structure: RunOf<SequenceNode> = (state, at) => [
  codeAt(state, at),
  // @ts-expect-error: it cannot be indexed
  state.input[at],
  // @ts-expect-error: not a leaf's state
  rawInput(state),
  // @ts-expect-error: not a leaf's state
  hasText(state, "a", at),
  // @ts-expect-error: not a leaf's state
  matchesAt(state, /a/y, at),
  // @ts-expect-error: not a leaf's state
  textFor(state, /a/y, at),
  // @ts-expect-error: not a leaf's state
  restOf(state, at),
];

// @ts-expect-error: a leaf's closure cannot stand for a structure's
export const disguised: RunOf<SequenceNode>[] = [leaf];
