import { diagnose } from "../core/diagnostic.js";
import { Rope } from "../reuse/rope.js";
import { lastWhere } from "../reuse/bisect.js";
import { isBlank, outlineOf, type Piece } from "./outline.js";
import type { Mended } from "./repair/mend.js";
import { realOutline } from "./repair/real-outline.js";
import { Tracer, type Range } from "./tracer.js";
import { tracingCopyOf } from "./tracing.js";

/** How much text on each side of an offset is read with it, for the questions that come next. */
const AROUND = 1024;

/** The index of the piece that holds an offset. */
export function indexAt(pieces: readonly { readonly from: number }[], offset: number): number {
  return lastWhere(pieces.length, (index) => pieces[index]!.from <= offset);
}

/** Calls back with each leaf or hole that overlaps a stretch, in order. */
export function forEachLeaf(
  root: Piece,
  from: number,
  to: number,
  visit: (leaf: Piece) => void,
): void {
  const pending = [root];
  for (let piece; (piece = pending.pop());) {
    const { pieces } = piece;
    if (!pieces) visit(piece);
    else
      for (let i = indexAt(pieces, to - 1); i >= 0 && pieces[i]!.to > from; i--)
        pending.push(pieces[i]!);
  }
}

/**
 * The edges of holes that must be read before an outline is exact in a range. A hole may begin or end
 * with space, or be nothing else. So it must not be a rule's first or last part, or touch the range
 * by way of space.
 */
function doubtsIn(root: Piece, [from, to]: Range): Range[] {
  const doubts: Range[] = [];
  const pending = root.whole ? [] : [root];
  for (let piece; (piece = pending.pop());) {
    const pieces = piece.pieces!;
    pieces.forEach((part, index) => {
      if (part.kind !== "unread") return part.whole || pending.push(part);
      const before = pieces[index - 1];
      const after = pieces[index + 1];
      const spills = (next: Piece | undefined): boolean =>
        next ? isBlank(next) && next.from <= to && from <= next.to : piece !== root;
      if (spills(before)) doubts.push([part.from + 1, part.from + 1]);
      if (spills(after)) doubts.push([part.to - 1, part.to - 1]);
      return undefined;
    });
  }
  return doubts;
}

/** Gives parts of a document's tree, by running the grammar again over those parts alone. */
export class Surveyor {
  private readonly mended: Mended;
  private readonly text: Rope;
  /** Where the error that ended the parse is; -1 if none did. */
  private readonly errorAt: number;
  private last: { readonly range: Range; readonly root: Piece } | undefined;

  /** `text` is the real one, whose offsets are taken and given. */
  constructor(mended: Mended, text: Rope) {
    const { verdict } = mended;
    this.mended = mended;
    this.text = text;
    this.errorAt = verdict.state.end < 0 ? diagnose(verdict.state).span.start.offset : -1;
  }

  /** The root, with no hole from `from` to `to`. */
  over(from: number, to: number, margin = 0): Piece {
    const known = this.known(from, to);
    if (known) return known;
    const range: Range = [from - margin, to + margin];
    const ranges = [range];
    for (let spread = 0; ; spread = 2 * spread + 1) {
      const root = this.trace(ranges);
      const doubts = doubtsIn(root, range);
      if (!doubts.length) return (this.last = { range, root }).root;
      // A long run of comments takes several tries, so each reads more.
      for (const [at] of doubts) ranges.push([at - spread * AROUND, at + spread * AROUND]);
    }
  }

  /** The same, but only its tokens and comments are sure to be exact. That takes just one pass. */
  roughlyOver(from: number, to: number): Piece {
    const root = this.known(from, to) ?? this.trace([[from, to]]);
    if (root.whole) this.last = { range: [from, to], root };
    return root;
  }

  around(offset: number): Piece {
    return this.over(offset, offset, AROUND);
  }

  private known(from: number, to: number): Piece | undefined {
    if (!this.last) return undefined;
    const { root, range } = this.last;
    return root.whole || (range[0] <= from && to <= range[1]) ? root : undefined;
  }

  private trace(ranges: readonly Range[]): Piece {
    const { verdict, fixes } = this.mended;
    // What a fix inserts has no place in the real text, so the range takes in all of it.
    const mendedRanges = ranges.map(([from, to]): Range => [
      fixes.mendedOffset(from),
      Math.max(fixes.mendedOffset(to), fixes.mendedOffset(to + 1) - 1),
    ]);
    const { text, setting } = verdict.draft;
    let tracer!: Tracer;
    const state = verdict.view({
      copy: tracingCopyOf(setting.parser),
      begin: () => (tracer = new Tracer(mendedRanges, this.errorAt)),
    });
    const root = outlineOf(tracer.eventsOf(state), text, tracer, state.end < 0);
    return fixes.entries.length ? realOutline(root, fixes, this.text) : root;
  }
}
