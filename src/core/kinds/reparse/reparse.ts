import { END_OF_INPUT } from "../../diagnostic.js";
import { checkInput, createState, kindOf } from "../../execute.js";
import { expecting, failAt, forgetUpTo, guardEffect, halt, record } from "../../failure.js";
import type { CoreParser, ReparseNode } from "../../node.js";
import { define } from "../../parser.js";
import { HALTED, ITEMS, type Input, type Run, type State, type Variables } from "../../state.js";
import { withSpaceOf } from "../../trail.js";
import { readVariable, writeVariable } from "../../variables.js";
import { INDENT, MISPLACED } from "../line-variables.js";
import { stretch } from "./stretch.js";
import { carryOut, type Embedding } from "./carry.js";
import { placementOf } from "./placement.js";

/** Sets the variables, except those that speak of lines and offsets: they stay with their input. */
function handOver(state: State, variables: Variables): void {
  if (variables === state.variables) return;
  const own = [INDENT, MISPLACED].map((key) => [key, readVariable(state, key)]);
  state.variables = withSpaceOf(variables, state.variables);
  for (const [key, value] of own) {
    if (readVariable(state, key) !== value) writeVariable(state, key, value);
  }
}

function embed(outer: State, value: Input, start: number, end: number): Embedding {
  const inner = createState(value, {});
  const placement = placementOf(outer, value, start, end);
  const embedding = { inner, outer, start, end, placement };
  handOver(inner, outer.variables);
  inner.room = outer.room;
  inner.watch = outer.watch;
  inner.shared = outer.shared;
  inner.local.path = stretch(outer, start, end);
  inner.local.lift = (ranked) => {
    const carried = carryOut(embedding, ranked);
    return outer.local.lift?.(carried) ?? carried;
  };
  if (placement && inner.kind !== ITEMS) inner.base = outer.base + placement.start(0);
  inner.span = placement
    ? (from, to) =>
        outer.span(placement.start(from), from < to ? placement.end(to) : placement.start(to))
    : () => outer.span(start, end);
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
    outer.end = placement?.start(Math.min(Math.max(inner.end, inner.far, 0), inner.length)) ?? at;
    throw error;
  }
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
    forgetUpTo(state, end, far, failure);
    checkInput(second, kindOf(value));
    const embedding = embed(state, value, at, end);
    const { inner } = embedding;
    const result = runWhole(second, embedding, at);
    if (inner.end >= 0) {
      handOver(state, inner.variables);
      return result;
    }
    if (inner.end === HALTED && state.shared.mistake) return halt(state, failure);
    const carried = carryOut(embedding, inner);
    if (inner.end === HALTED) return halt(state, carried.failure);
    record(state, carried.far, carried.failure);
    state.end = inner.end;
    return undefined;
  };
}

export function reparsed(first: CoreParser, second: CoreParser): CoreParser {
  return define({ kind: "reparse", children: [first, second], reads: first.reads }, linkReparse);
}
