import { END_OF_INPUT } from "../../core/diagnostic.js";
import { checkInput, kindOf } from "../../core/execute.js";
import { expecting, failAt, forgetUpTo, guardEffect, halt, record } from "../../core/failure.js";
import { innerState, pathOf } from "../../core/inner.js";
import type { CoreParser, NodeBase } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { HALTED, ITEMS, type Input, type Run, type State } from "../../core/state.js";
import { withSpaceOf, type Trail } from "../../core/trail.js";
import { readVariable, writeVariable } from "../../core/variables.js";
import { INDENT, MISPLACED } from "../block/variables.js";
import { carryOut, type Embedding } from "./carry.js";
import { placementOf } from "./placement.js";

/** The first child reads the input; the second reads the first one's value. */
export interface ReparseNode extends NodeBase {
  readonly kind: "reparse";
}

declare module "../../core/node.js" {
  interface Kinds {
    reparse: ReparseNode;
  }
}

/** Sets the variables, except those that speak of lines and offsets: they stay with their input. */
function handOver(state: State, trail: Trail): void {
  if (trail === state.trail) return;
  const own = [INDENT, MISPLACED].map((key) => [key, readVariable(state, key)] as const);
  state.trail = withSpaceOf(trail, state.trail);
  for (const [key, value] of own) {
    if (readVariable(state, key) !== value) writeVariable(state, key, value);
  }
}

function embed(outer: State, value: Input, start: number, end: number): Embedding {
  const placement = placementOf(outer, value, start, end);
  const inner = innerState(outer, value, {
    span: placement
      ? (from, to) =>
          outer.span(placement.start(from), from < to ? placement.end(to) : placement.start(to))
      : () => outer.span(start, end),
    base: placement && kindOf(value) !== ITEMS ? outer.base + placement.start(0) : 0,
    path: pathOf(outer, start, end),
    carry: (ranked) => carryOut(embedding, ranked),
  });
  const embedding: Embedding = { inner, outer, start, end, placement };
  handOver(inner, outer.trail);
  return embedding;
}

/**
 * A stack overflow is only placed here, and is caught by the outermost run. There may be no stack
 * left here, and V8 ends the process if it has to compile a pattern without any.
 */
function runWhole(
  { run }: CoreParser,
  { inner, outer, placement }: Embedding,
  at: number,
): unknown {
  try {
    const value = run(inner, 0, true);
    if (inner.end >= 0 && inner.end < inner.length)
      failAt(inner, inner.end, expecting(END_OF_INPUT));
    return value;
  } catch (error) {
    outer.end =
      placement?.start(Math.min(Math.max(inner.end, inner.furthest, 0), inner.length)) ?? at;
    throw error;
  }
}

function linkReparse({ children }: ReparseNode): Run {
  const { run } = children[0]!;
  const second = children[1]!;
  return (state, at) => {
    const { furthest, failure } = state;
    const value = run(state, at, true) as Input;
    const { end } = state;
    if (end < 0) return undefined;
    guardEffect(state);
    forgetUpTo(state, end, furthest, failure);
    checkInput(second, kindOf(value));
    const embedding = embed(state, value, at, end);
    const { inner } = embedding;
    const result = runWhole(second, embedding, at);
    if (inner.end >= 0) {
      handOver(state, inner.trail);
      return result;
    }
    if (inner.end === HALTED && state.shared.mistake) return halt(state, failure);
    const carried = carryOut(embedding, inner);
    if (inner.end === HALTED) return halt(state, carried.failure);
    record(state, carried.furthest, carried.failure);
    state.end = inner.end;
    return undefined;
  };
}

export function reparsed(first: CoreParser, second: CoreParser): CoreParser {
  return define({ kind: "reparse", children: [first, second], reads: first.reads }, linkReparse);
}
