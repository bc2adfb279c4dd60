// How a parser reads its input. Text may be a stand-in for a string, and any input may go on past
// its end. These functions allow for both, and tell the monitor what it must know.
import { guardEffect } from "./failure.js";
import {
  BYTES,
  type Input,
  type LeafState,
  type Need,
  type State,
  type TextSource,
} from "./state.js";

// For any kind.

/** The code unit of text at an offset, or -1 at the end. */
export function codeAt(state: State, at: number): number {
  if (at < state.length) return (state.input as TextSource).charCodeAt(at);
  state.monitor?.reachedEnd();
  return -1;
}

/** The code unit or the byte at an offset that is inside the input. */
export function unitAt({ input, kind }: State, at: number): number {
  return kind === BYTES ? (input as Uint8Array)[at]! : (input as TextSource).charCodeAt(at);
}

/** How many code units the character has that starts at an offset inside the text. */
export function characterLength(state: State, at: number): number {
  const isHigh = codeAt(state, at) >> 10 === 0xd800 >> 10;
  return isHigh && codeAt(state, at + 1) >> 10 === 0xdc00 >> 10 ? 2 : 1;
}

/** A part of the input that has been read already. Bytes are viewed, not copied. */
export function sliceOf({ input, kind }: State, start: number, end: number): Input {
  return kind === BYTES ? (input as Uint8Array).subarray(start, end) : input.slice(start, end);
}

// For leaves. A choice learns from these what an alternative can start with.

/** Whether a literal stands at an offset. */
export function hasText(state: LeafState, text: string, at: number): boolean {
  if ((state.input as string).startsWith(text, at)) return true;
  state.monitor?.missedLiteral(text, at);
  return false;
}

/** The text, for a leaf that is about to read just what a pattern would. */
export function textFor(state: LeafState, regexp: RegExp, at: number): string {
  state.monitor?.triesPattern(regexp, at);
  return state.input as string;
}

/** Whether a sticky pattern matches at an offset. */
export function matchesAt(state: LeafState, regexp: RegExp, at: number): boolean {
  const text = textFor(state, regexp, at);
  regexp.lastIndex = at;
  return regexp.test(text);
}

/**
 * The input, for a leaf that scans it by itself. It must call `state.monitor?.reachedEnd()` if it
 * looks at `state.length`. A probe stops here, so no choice skips a leaf that starts this way.
 */
export function rawInput<I extends Input>(state: LeafState): I {
  guardEffect(state);
  return state.input as I;
}

/** All the text from an offset on. A stream waits here for its end. */
export function restOf(state: LeafState, at: number): string {
  state.monitor?.reachedEnd({ length: Infinity });
  return rawInput<string>(state).slice(at);
}

/** The need of a leaf that stays unfinished while what comes matches a loop, at most up to `length`. */
export function whileMatching(regexp: RegExp, length = Infinity): Need {
  return { length, loop: { regexp, text: "", at: 0 } };
}
