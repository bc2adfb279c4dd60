import type { Diagnostic, TextEdit } from "../../core/results.js";
import { lastWhere } from "../../reuse/bisect.js";
import type { Extent } from "./listening.js";

/** An error and its fix. Offsets are those of the real text. */
export interface Mend {
  readonly error: Diagnostic;
  readonly fix: TextEdit;
  /** The opener that the fix closes. */
  readonly closes: Extent | undefined;
}

/** A mend, with where its inserted text starts in the mended text. */
export interface Entry extends Mend {
  readonly start: number;
}

export function endOf({ start, fix }: Entry): number {
  return start + fix.insert.length;
}

/** The mends of one text, in the order of their fixes, which neither overlap nor touch. */
export class Fixes {
  readonly entries: Entry[];

  constructor(mends: readonly Mend[] = []) {
    let shift = 0;
    this.entries = mends.map(({ error, fix, closes }) => {
      const start = fix.from + shift;
      shift += fix.insert.length - (fix.to - fix.from);
      return { error, fix, closes, start };
    });
  }

  /** The index of the last fix that starts at or before an offset of the mended text. */
  indexAt(offset: number): number {
    const { entries } = this;
    return lastWhere(entries.length, (index) => entries[index]!.start <= offset);
  }

  /** Where something that starts at an offset of the mended text starts in the real one. */
  realStart(offset: number): number {
    const entry = this.entries[this.indexAt(offset)];
    if (!entry) return offset;
    return offset < endOf(entry) ? entry.fix.from : entry.fix.to + offset - endOf(entry);
  }

  /** Where something that ends at an offset of the mended text ends in the real one. */
  realEnd(offset: number): number {
    const entry = this.entries[this.indexAt(offset - 1)];
    return entry ? entry.fix.to + Math.max(0, offset - endOf(entry)) : offset;
  }

  realExtent(from: number, to: number): Extent {
    const start = this.realStart(from);
    return { from: start, to: Math.max(start, this.realEnd(to)) };
  }

  /** Where an offset of the real text lies in the mended one. */
  mendedOffset(offset: number): number {
    const { entries } = this;
    const entry = entries[lastWhere(entries.length, (index) => entries[index]!.fix.from < offset)];
    return entry ? endOf(entry) + Math.max(0, offset - entry.fix.to) : offset;
  }

  /** Adds an edit of the mended text. It becomes one with any fix that it touches, under the earlier error. */
  add(error: Diagnostic, { from, to, insert }: TextEdit, closes: Extent | undefined): void {
    const { entries } = this;
    const last = this.indexAt(to) + 1;
    let first = last;
    while (first && endOf(entries[first - 1]!) >= from) first--;
    const touched = entries.slice(first, last);
    const head = touched[0] && touched[0].start <= from ? touched[0] : undefined;
    const tail = touched.length && endOf(touched.at(-1)!) >= to ? touched.at(-1) : undefined;
    const kept = head?.fix.insert.slice(0, from - head.start) ?? "";
    const fix = {
      from: head ? head.fix.from : this.realStart(from),
      to: tail ? tail.fix.to : this.realStart(to),
      insert: kept + insert + (tail?.fix.insert.slice(to - tail.start) ?? ""),
    };
    const earliest = touched.reduce(
      (one, { error }) => (error.span.start.offset <= one.span.start.offset ? error : one),
      error,
    );
    const later = entries.splice(first).slice(touched.length);
    // An edit may just take an earlier fix back.
    if (fix.from < fix.to || fix.insert) {
      entries.push({
        error: earliest,
        fix,
        closes: (kept && head!.closes) || closes,
        start: head?.start ?? from,
      });
    }
    const shift = insert.length - (to - from);
    for (const entry of later) entries.push({ ...entry, start: entry.start + shift });
  }
}
