import { HALTED, type Run, type State } from "../state.js";

/** A line that is not blank. */
export interface Line {
  readonly indent: string;
  /** Where its content starts; the length of the input if there are no more lines. */
  readonly at: number;
}

const isSpace = (code: number): boolean => code === 32 || code === 9;
const isBreak = (code: number): boolean => code === 10 || code === 13;

/** The code unit at an offset, or -1 at the end. */
function peek(state: State, at: number): number {
  if (at < state.length) return (state.input as string).charCodeAt(at);
  state.more?.();
  return -1;
}

function skipSpaces(state: State, at: number): number {
  while (isSpace(peek(state, at))) at++;
  return at;
}

/** Where the line's content ends and its line break starts. */
export function endOfLine(state: State, at: number): number {
  for (let code: number; (code = peek(state, at)) >= 0 && !isBreak(code);) at++;
  return at;
}

/** The start of the line, if only indentation comes before `at` on it; else -1. */
function lineStart(state: State, at: number): number {
  const input = state.input as string;
  while (at && isSpace(input.charCodeAt(at - 1))) at--;
  return !at || isBreak(input.charCodeAt(at - 1)) || (at === 1 && input[0] === "\ufeff") ? at : -1;
}

/** Past the spaces and comments from `at`, if nothing else is on the line; else -1. */
function blankEnd(state: State, at: number, comment: Run | undefined): number {
  const { far, failure, variables } = state;
  for (;;) {
    at = skipSpaces(state, at);
    const code = peek(state, at);
    if (code < 0 || isBreak(code)) return at;
    if (!comment) return -1;
    comment(state, at, false);
    if (state.end === HALTED) return -1;
    state.far = far;
    state.failure = failure;
    state.variables = variables;
    if (state.end <= at) return -1;
    at = state.end;
    // The comment took its line break with it.
    if (isBreak((state.input as string).charCodeAt(at - 1))) return at - 1;
  }
}

/**
 * The next line with content, from the end or the start of a line. In the middle of a line it gives
 * the offset of what is in the way. Callers check for `HALTED`, which a comment may cause.
 */
export function nextLine(state: State, from: number, comment: Run | undefined): Line | number {
  state.end = from;
  let start = lineStart(state, from);
  for (let at = from; ;) {
    const end = blankEnd(state, at, comment);
    if (end < 0) {
      at = skipSpaces(state, at);
      if (start < 0) return at;
      return { indent: (state.input as string).slice(start, at), at };
    }
    if (end === state.length) return { indent: "", at: end };
    // The LF of a CRLF is read as one more blank line.
    start = at = end + 1;
  }
}

export const SHALLOWER = -1;
export const SAME = 0;
export const DEEPER = 1;
/** Neither starts with the other, so the order would depend on the width of a tab. */
export const MIXED = 2;

export function compareIndent(indent: string, to: string): number {
  if (indent === to) return SAME;
  if (indent.startsWith(to)) return DEEPER;
  return to.startsWith(indent) ? SHALLOWER : MIXED;
}
