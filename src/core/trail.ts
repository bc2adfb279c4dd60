// The trail, and the notes on it. Backtracking takes those back with the variables, but no parser's
// course depends on them, so they do not keep an outcome from being reused.
import type { Warning } from "./results.js";

/** A user's variable, or the name of one of the library's own. */
export type VariableKey = object | string;

/** One setting of a variable. The newest comes first, and hides older ones of its key. */
export interface Binding {
  readonly key: VariableKey;
  readonly value: unknown;
  /** False if this puts the initial value back. */
  readonly isSet: boolean;
  readonly older: Binding | undefined;
  /** How many more may go on top before the hidden ones are dropped. */
  readonly slack: number;
}

/** Something to be told once the run is over: a warning, or what a listener has heard. */
export interface Note {
  readonly kind: string;
}

/** Notes in the order of the parse, as a tree, so that two lists join in one step. */
export type Notes = Note | readonly [Notes, Notes];

/**
 * All that the path to this point has left behind; absent if that is nothing. It is immutable, so
 * whoever backtracks restores it by one assignment. Only `bindings` can change how a parse goes on.
 */
export type Trail =
  | {
      readonly bindings: Binding | undefined;
      readonly notes: Notes | undefined;
      /** The last space that a `lexeme` skipped while `State.trimming` was on; both -1 if none. */
      readonly spaceStart: number;
      readonly spaceEnd: number;
    }
  | undefined;

function makeTrail(
  bindings: Binding | undefined,
  notes: Notes | undefined,
  spaceStart: number,
  spaceEnd: number,
): Trail {
  if (bindings === undefined && notes === undefined && spaceEnd < 0) return undefined;
  return { bindings, notes, spaceStart, spaceEnd };
}

export function withBindings(trail: Trail, bindings: Binding | undefined): Trail {
  if (trail === undefined) return makeTrail(bindings, undefined, -1, -1);
  return makeTrail(bindings, trail.notes, trail.spaceStart, trail.spaceEnd);
}

/** What a parser whose outcome is to be kept starts with, so that its notes are only its own. */
export function withoutNotes(trail: Trail): Trail {
  if (trail === undefined || (trail.notes === undefined && trail.spaceEnd < 0)) return trail;
  return makeTrail(trail.bindings, undefined, -1, -1);
}

/** The trail after a kept outcome is used: the variables of `own`, and the notes of both. */
export function joinTrails(before: Trail, own: Trail): Trail {
  if (before === undefined || (before.notes === undefined && before.spaceEnd < 0)) return own;
  const notes = joinNotes(before.notes, own?.notes);
  const joined = makeTrail(own?.bindings, notes, before.spaceStart, before.spaceEnd);
  return own && own.spaceEnd >= 0 ? withSpace(joined, own.spaceStart, own.spaceEnd) : joined;
}

/** Space straight after other space makes one stretch with it. */
export function withSpace(trail: Trail, start: number, end: number): Trail {
  if (trail === undefined) return makeTrail(undefined, undefined, start, end);
  const { bindings, notes, spaceStart, spaceEnd } = trail;
  return makeTrail(bindings, notes, spaceEnd === start ? spaceStart : start, end);
}

/** The variables and notes of one trail, with the space of another, whose offsets it goes by. */
export function withSpaceOf(trail: Trail, other: Trail): Trail {
  return makeTrail(trail?.bindings, trail?.notes, other?.spaceStart ?? -1, other?.spaceEnd ?? -1);
}

/** Where a match from `start` to `end` ends without the space that a `lexeme` skipped last. */
export function trimmedEnd(trail: Trail, start: number, end: number): number {
  return trail?.spaceEnd === end ? Math.max(start, trail.spaceStart) : end;
}

function joinNotes(first: Notes | undefined, second: Notes | undefined): Notes | undefined {
  return first && second ? [first, second] : (first ?? second);
}

export function withNotes(trail: Trail, added: Notes | undefined): Trail {
  const notes = joinNotes(trail?.notes, added);
  return makeTrail(trail?.bindings, notes, trail?.spaceStart ?? -1, trail?.spaceEnd ?? -1);
}

/** The notes on a trail, in the order of the parse. */
export function notesOn(trail: Trail): Note[] {
  const list: Note[] = [];
  const pending = trail?.notes ? [trail.notes] : [];
  for (let next; (next = pending.pop());) {
    if (Array.isArray(next)) pending.push(next[1], next[0]);
    else list.push(next as Note);
  }
  return list;
}

/** The warnings on a trail, in source order. */
export function warningsOf(trail: Trail): Warning[] {
  return notesOn(trail)
    .filter((note): note is Warning => note.kind === "warning")
    .sort((a, b) => a.span.start.offset - b.span.start.offset);
}
