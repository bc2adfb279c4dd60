import { codeAt, sliceOf } from "../../core/input.js";
import { HALTED, type Run, type State } from "../../core/state.js";
import { withNotes, withoutNotes, type Notes } from "../../core/trail.js";

/** A line that is not blank. */
export interface Line {
  readonly indent: string;
  /** Where its content starts; the length of the input if there are no more lines. */
  readonly at: number;
  /** What the comments before it have noted. Whoever moves on to the line puts these on the trail. */
  readonly notes: Notes | undefined;
}

const BOM = 0xfeff;

const isSpace = (code: number): boolean => code === 32 || code === 9;
const isBreak = (code: number): boolean => code === 10 || code === 13;

function skipSpaces(state: State, at: number): number {
  while (isSpace(codeAt(state, at))) at++;
  return at;
}

/** Where the line's content ends and its line break starts. */
export function endOfLine(state: State, at: number): number {
  for (let code: number; (code = codeAt(state, at)) >= 0 && !isBreak(code);) at++;
  return at;
}

/** The start of the line, if only indentation comes before `at` on it; else -1. */
function lineStart(state: State, at: number): number {
  while (at && isSpace(codeAt(state, at - 1))) at--;
  return !at || isBreak(codeAt(state, at - 1)) || (at === 1 && codeAt(state, 0) === BOM) ? at : -1;
}

/** The rest of a line from `at`, as a line of its own that is indented up to there. */
export function restOfLine(state: State, at: number): Line {
  let start = at;
  while (start && !isBreak(codeAt(state, start - 1))) start--;
  if (!start && codeAt(state, 0) === BOM) start = 1;
  const indent = (sliceOf(state, start, at) as string).replace(/[^\t]/gu, " ");
  return { indent, at, notes: undefined };
}

/**
 * Past the spaces and comments from `at`, if nothing else is on the line; else -1, or `HALTED`. Only
 * the notes of a comment stay on the trail.
 */
function blankEnd(state: State, at: number, comment: Run | undefined): number {
  const { furthest, failure, trail: before } = state;
  for (let trail = before; ;) {
    at = skipSpaces(state, at);
    const code = codeAt(state, at);
    if (code < 0 || isBreak(code)) return at;
    if (!comment) return -1;
    state.trail = withoutNotes(before);
    comment(state, at, false);
    if (state.end === HALTED) return HALTED;
    state.furthest = furthest;
    state.failure = failure;
    if (state.end <= at) {
      state.trail = before;
      return -1;
    }
    state.trail = trail = withNotes(trail, state.trail?.notes);
    at = state.end;
    // The comment took its line break with it.
    if (isBreak(codeAt(state, at - 1))) return at - 1;
  }
}

/**
 * The next line with content, from the end or the start of a line; in the middle of a line, the
 * offset of what is in the way. It leaves the trail as it is and `state.end` at `from`, unless a
 * comment ends the run, and then it gives `undefined`.
 */
export function nextLine(
  state: State,
  from: number,
  comment: Run | undefined,
): Line | number | undefined {
  const { trail } = state;
  state.trail = withoutNotes(trail);
  let start = lineStart(state, from);
  let at = from;
  let end: number;
  // The LF of a CRLF is read as one more blank line.
  while ((end = blankEnd(state, at, comment)) >= 0 && end < state.length) start = at = end + 1;
  if (end === HALTED) return undefined;
  const notes = state.trail?.notes;
  state.trail = trail;
  state.end = from;
  if (end >= 0) return { indent: "", at: end, notes };
  at = skipSpaces(state, at);
  return start < 0 ? at : { indent: sliceOf(state, start, at) as string, at, notes };
}

/** Moves on to a line that `nextLine` gave. */
export function enterLine(state: State, { at, notes }: Line): void {
  if (notes) state.trail = withNotes(state.trail, notes);
  state.end = at;
}
