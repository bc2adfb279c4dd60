import { HALTED, type Run, type State } from "../../state.js";

/** A line that is not blank. */
export interface Line {
  readonly indent: string;
  /** Where its content starts; the length of the input if there are no more lines. */
  readonly at: number;
}

const BOM = 0xfeff;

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
  return !at || isBreak(input.charCodeAt(at - 1)) || (at === 1 && input.charCodeAt(0) === BOM)
    ? at
    : -1;
}

/** Past the spaces and comments from `at`, if nothing else is on the line; else -1, or `HALTED`. */
function blankEnd(state: State, at: number, comment: Run | undefined): number {
  const { far, failure, variables } = state;
  for (;;) {
    at = skipSpaces(state, at);
    const code = peek(state, at);
    if (code < 0 || isBreak(code)) return at;
    if (!comment) return -1;
    comment(state, at, false);
    if (state.end === HALTED) return HALTED;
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
 * The next line with content, from the end or the start of a line; in the middle of a line, the
 * offset of what is in the way. It leaves `state.end` at `from`, unless a comment ends the run, and
 * then it gives `undefined`.
 */
export function nextLine(
  state: State,
  from: number,
  comment: Run | undefined,
): Line | number | undefined {
  let start = lineStart(state, from);
  for (let at = from; ;) {
    const end = blankEnd(state, at, comment);
    if (end === HALTED) return undefined;
    state.end = from;
    if (end === state.length) return { indent: "", at: end };
    if (end < 0) {
      at = skipSpaces(state, at);
      return start < 0 ? at : { indent: (state.input as string).slice(start, at), at };
    }
    // The LF of a CRLF is read as one more blank line.
    start = at = end + 1;
  }
}
