import type { Span } from "pipeparse";

/** One failure. The interpreter keeps every one, and picks the error only at the end. */
export interface Note {
  /** The offset that decides which failure is the furthest. */
  rank: number;
  expected: string[];
  context: string[];
  /** Makes it a rejection. */
  message?: string;
  span?: Span;
  found?: string;
  kind?: "limit";
  /** Where in an inner input it came from, if it came out of a `reparse`. */
  origin?: string;
}

/** Stands among the notes where a recovery took place: what failed before it is settled. */
export const SETTLED: Note = { rank: -1, expected: [], context: [] };

export const unsettled = (notes: Note[]) => notes.slice(notes.lastIndexOf(SETTLED) + 1);

function sharedStart(first: string[], second: string[]): string[] {
  const end = first.findIndex((name, index) => name !== second[index]);
  return end < 0 ? first : first.slice(0, end);
}

/** The furthest failure, with all that ties with it. */
export function furthest(notes: Note[]): Note | undefined {
  const open = unsettled(notes);
  const rank = open.reduce((most, note) => Math.max(most, note.rank), -1);
  const tied = [...new Set(open.filter((note) => note.rank === rank))];
  const rejection = tied.find((note) => note.message);
  if (rejection) return rejection;
  // A hidden failure has no say in the context, unless there is no other.
  const listed = tied.filter((note) => note.expected.length);
  const group = listed.length ? listed : tied;
  if (group.length < 2) return group[0];
  return {
    rank,
    expected: group.flatMap((note) => note.expected),
    context: group.map((note) => note.context).reduce(sharedStart),
  };
}
