import { lastWhere } from "../../core/bisect.js";
import type { Extent } from "../../core/extent.js";
import type { Diagnostic, TextEdit } from "../../core/results.js";
import type { Parsed } from "../../editing/snapshot.js";

/** Some text that a mend puts in. */
export interface Piece {
  readonly text: string;
  /** The literal, or the label of a hole. It is empty for space, and for text that is only respelt. */
  readonly name: string;
  readonly isHole?: boolean;
  /** The opener that it closes. */
  readonly closes?: Extent | undefined;
}

/** Pieces in place of a stretch of text. */
export interface Change extends Extent {
  readonly pieces: readonly Piece[];
}

/** An error, and the change of the real text that mends it. */
export interface Mend extends Change {
  readonly error: Diagnostic;
  /** For a mend with a hole: what has served as its fix, which the next version of a document tries first. */
  fix?: Change | undefined;
  /** Where the key was pressed that made it necessary. The next key there may undo that, however far away the mend is. */
  keyAt?: number | undefined;
}

/** A mend, with where its pieces start and end in the mended text. */
export interface Entry extends Mend {
  start: number;
  end: number;
}

/** A text with its mends made. */
export interface Mended {
  /** Of the mended text. It fails only where no mend was found. */
  readonly parsed: Parsed;
  readonly fixes: Fixes;
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.reduce((text, piece) => text + piece.text, "");
}

export function editOf({ from, to, pieces }: Change): TextEdit {
  return { from, to, insert: textOf(pieces) };
}

/** What lies from `from` to `to` in the text of some pieces. */
function slice(pieces: readonly Piece[], from: number, to = Infinity): Piece[] {
  let at = 0;
  return pieces.flatMap((piece) => {
    const text = piece.text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += piece.text.length;
    return text ? [{ ...piece, text }] : [];
  });
}

function placed({ error, from, to, pieces, fix, keyAt }: Mend, previous?: Entry): Entry {
  const start = previous ? previous.end + from - previous.to : from;
  return { error, from, to, pieces, fix, keyAt, start, end: start + textOf(pieces).length };
}

/** The mends of one text, in order. They neither overlap nor touch. */
export class Fixes {
  readonly entries: Entry[] = [];

  constructor(mends: readonly Mend[] = []) {
    for (const mend of mends) this.entries.push(placed(mend, this.entries.at(-1)));
  }

  /** Where something that starts at an offset of the mended text starts in the real one. */
  realStart(offset: number): number {
    const entry = this.entries[this.indexAt(offset)];
    if (!entry) return offset;
    return offset < entry.end ? entry.from : entry.to + offset - entry.end;
  }

  /** Where something that ends at an offset of the mended text ends in the real one. */
  realEnd(offset: number): number {
    const entry = this.entries[this.indexAt(offset - 1)];
    return entry ? entry.to + Math.max(0, offset - entry.end) : offset;
  }

  realExtent(from: number, to: number): Extent {
    const start = this.realStart(from);
    return { from: start, to: Math.max(start, this.realEnd(to)) };
  }

  /** Where an offset of the real text lies in the mended one. */
  mendedOffset(offset: number): number {
    const { entries } = this;
    const entry = entries[lastWhere(entries.length, (index) => entries[index]!.from < offset)];
    return entry ? entry.end + Math.max(0, offset - entry.to) : offset;
  }

  /** Adds a change of the mended text. It becomes one with any mend that it touches, under the earlier error. */
  add(error: Diagnostic, { from, to, pieces }: Change): void {
    const { entries } = this;
    const touched = this.touching({ from, to });
    const first = this.indexAt(to) + 1 - touched.length;
    const head = touched.find(({ start }) => start <= from);
    const tail = touched.find(({ end }) => end >= to);
    const mend: Mend = {
      error: touched.reduce(
        (one, { error }) => (error.span.start.offset <= one.span.start.offset ? error : one),
        error,
      ),
      from: head?.from ?? this.realStart(from),
      to: tail?.to ?? this.realStart(to),
      pieces: [
        ...(head ? slice(head.pieces, 0, from - head.start) : []),
        ...pieces.map(({ text, name, isHole = false, closes }) => ({
          text,
          name,
          isHole,
          closes:
            closes && closes.from < from ? this.realExtent(closes.from, closes.to) : undefined,
        })),
        ...(tail ? slice(tail.pieces, to - tail.start) : []),
      ],
    };
    // A change may just take an earlier mend back.
    const made =
      mend.from < mend.to || mend.pieces.length ? [placed(mend, entries[first - 1])] : [];
    entries.splice(first, touched.length, ...made);
    const shift = textOf(pieces).length - (to - from);
    for (let index = first + made.length; index < entries.length; index++) {
      entries[index]!.start += shift;
      entries[index]!.end += shift;
    }
  }

  /** The mends that touch a stretch of the mended text. */
  touching({ from, to }: Extent): Entry[] {
    const { entries } = this;
    const first = lastWhere(entries.length, (index) => entries[index]!.end < from) + 1;
    return entries.slice(first, this.indexAt(to) + 1);
  }

  /** The index of the last mend that starts at or before an offset of the mended text. */
  indexAt(offset: number): number {
    const { entries } = this;
    return lastWhere(entries.length, (index) => entries[index]!.start <= offset);
  }
}
