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
  /** How many bytes of a literal were right. */
  matched?: number;
  kind?: "limit";
  /** Where in an inner input it came from, if the outer input has no exact place for it. */
  origin?: string;
  /** Makes it no failure but a recovery, which settles all that has failed up to its rank. */
  settles?: true;
}

/** The failures that are still open. */
export function unsettled(notes: Note[]): Note[] {
  let open: Note[] = [];
  for (const note of notes) {
    if (note.settles) open = open.filter(({ rank }) => rank > note.rank);
    else open.push(note);
  }
  return open;
}

function sharedStart(first: string[], second: string[]): string[] {
  const end = first.findIndex((name, index) => name !== second[index]);
  return end < 0 ? first : first.slice(0, end);
}

/** The furthest failure, with all that ties with it. */
export function furthest(notes: Note[]): Note | undefined {
  const open = unsettled(notes);
  const rank = open.reduce((most, note) => Math.max(most, note.rank), -1);
  const tied = open.filter((note) => note.rank === rank);
  const rejection = tied.find((note) => note.message);
  if (rejection) return rejection;
  // A hidden failure has a say only if there is no other, and then those with a context come first.
  const group = [
    tied.filter((note) => note.expected.length),
    tied.filter((note) => note.context.length),
    tied,
  ].find((notes) => notes.length);
  if (!group) return undefined;
  const most = Math.max(...group.map(({ matched = 0 }) => matched));
  const nearest = group.find(({ matched }) => matched === most);
  return {
    // Only a `reparse` or a cut-off field says for itself what was found. In a tie with another failure, the input does.
    ...(nearest ?? (group.every((note) => note.span) ? group[0] : { rank })),
    expected: group.flatMap((note) => note.expected),
    context: group.map((note) => note.context).reduce(sharedStart),
  };
}
