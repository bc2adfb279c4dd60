import type { BuiltInCode } from "./codes.js";
import type { Span } from "./results.js";
import { FAILED, HALTED, type Failure, type Remark, type State } from "./state.js";

export function expecting(...expected: string[]): Failure {
  return { expected, size: expected.length, merged: 0 };
}

/** All that a failure expected, sorted and without repeats. */
export function expectedBy(failure: Failure): string[] {
  // A set is iterated as it grows, so this takes no stack, and opens a shared list once.
  const all = new Set(failure.expected);
  for (const each of all) if (typeof each !== "string") for (const part of each) all.add(part);
  return [...all].filter((each) => typeof each === "string").sort();
}

/**
 * A tie is flattened once it has gained this much, which bounds memory however much a grammar
 * backtracks. A long list must double as well, or a wide choice would take quadratic time.
 */
const MAX_TIE_SIZE = 999;

function isBlank({ size, context }: Failure): boolean {
  return size === 0 && context === undefined;
}

/** Joins two failures at one offset. The lists are merged only if the error is ever read. */
export function tie(first: Failure, second: Failure): Failure {
  if (first.message || first === second) return first;
  if (second.message || isBlank(first)) return second;
  if (isBlank(second)) return first;
  const size = first.size + second.size;
  const merged = Math.max(first.merged, second.merged);
  let both: Failure = { expected: [first.expected, second.expected], size, merged };
  if (size > MAX_TIE_SIZE + merged) {
    const expected = expectedBy(both);
    both = { expected, size: 1, merged: expected.length };
  }
  return (first.mergeDetails ?? second.mergeDetails)?.(both, first, second) ?? both;
}

/** Notes a failure, if none is further. */
export function record(state: State, at: number, failure: Failure): void {
  if (at >= state.furthest) {
    state.failure = at > state.furthest ? failure : tie(state.failure, failure);
    state.furthest = at;
  }
}

/** Notes a failure, and fails. */
export function failAt(state: State, at: number, failure: Failure): undefined {
  record(state, at, failure);
  state.end = FAILED;
}

/**
 * To see only its own parser's failures, an operator saves `furthest` and `failure`, sets `furthest` to -1
 * and runs the parser. This brings the saved ones back in.
 */
export function rejoin(state: State, furthest: number, failure: Failure): void {
  if (furthest >= state.furthest) {
    state.failure = furthest > state.furthest ? failure : tie(failure, state.failure);
    state.furthest = furthest;
  }
}

/** A failure with a message of its own, on the input from `start` to `end`. */
export function rejection(state: State, remark: Remark, start: number, end: number): Failure {
  // Most rejections are backtracked from, and an object that is made by spreading costs ten times as much.
  const locate = (): Span => state.span(start, end);
  return { expected: [], size: 0, merged: 0, message: remark.message, remark, locate };
}

/** Fails with a rejection, which ranks at the end of the rejected input. */
export function rejectAt(
  state: State,
  code: BuiltInCode,
  message: string,
  start: number,
  end: number,
): undefined {
  return failAt(state, end, rejection(state, { code, message }, start, end));
}

/**
 * Forgets what a parser that stopped at `end` had expected on its way, for an error about all of its
 * text. A failure past that text stays: it is why the parser stopped short.
 */
export function forgetUpTo(state: State, end: number, furthest: number, failure: Failure): void {
  if (state.furthest > end) return;
  state.furthest = furthest;
  state.failure = failure;
}

/** Ends the run. The failure ranks past the end of the input, so nothing can displace it. */
export function halt(state: State, failure: Failure): undefined {
  state.furthest = state.length + 1;
  state.failure = failure;
  state.end = HALTED;
}

/** Ends the run on input that is too deep or too large, rather than wrong. */
export function haltAtLimit(
  state: State,
  code: BuiltInCode,
  message: string,
  at: number,
): undefined {
  return halt(state, {
    ...rejection(state, { code, message }, at, at),
    kind: "limit",
    onWord: true,
  });
}

export function haltTooDeep(state: State, at: number): undefined {
  return haltAtLimit(state, "too-deep", "nested too deeply", at);
}

/** Ends the run with a `GrammarError`, which is thrown once the enclosing rule is known. */
export function haltMistake(state: State, mistake: string): undefined {
  state.shared.mistake = mistake;
  return halt(state, state.failure);
}

/**
 * Comes before a callback or any other effect that a parser can reach without consuming. A probe
 * stops here.
 */
export function guardEffect(state: State): void {
  if (state.probing) state.monitor!.reachedEnd();
}
