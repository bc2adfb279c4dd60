import type { Input } from "@lezer/common";
import { lastWhere } from "../core/bisect.js";
import type { Extent } from "../core/extent.js";
import type { SyntaxDocument } from "../editor/index.js";

/**
 * The parts of an editor's text that one document is made of. Nested in a host there may be gaps
 * between them, such as the `>` before each line of a quotation. Positions count from the first part.
 */
export class Parts {
  /** For each part: its position, and its offset in the document. */
  private readonly positions: number[] = [];
  private readonly offsets: number[] = [];
  /** That of the document. */
  readonly length: number = 0;

  constructor(ranges: readonly Extent[]) {
    for (const { from, to } of ranges) {
      this.positions.push(from - ranges[0]!.from);
      this.offsets.push(this.length);
      this.length += to - from;
    }
  }

  /** At a gap, `side` says which of its edges is meant. */
  positionOf(offset: number, side: -1 | 1): number {
    const { offsets, positions } = this;
    const isBefore = (index: number): boolean =>
      side < 0 ? offsets[index]! < offset : offsets[index]! <= offset;
    const index = Math.max(0, lastWhere(offsets.length, isBefore));
    return positions[index]! + offset - offsets[index]!;
  }

  /** A position outside the parts gives the nearest offset before it, or the first. */
  offsetOf(position: number): number {
    const { offsets, positions } = this;
    const index = lastWhere(positions.length, (index) => positions[index]! <= position);
    if (index < 0) return 0;
    const end = offsets[index + 1] ?? this.length;
    return Math.min(offsets[index]! + position - positions[index]!, end);
  }
}

/** A document, at its place in an editor's text. */
export class Region {
  constructor(
    readonly document: SyntaxDocument,
    private readonly parts: Parts,
    readonly start: number,
  ) {}

  offsetOf(position: number): number {
    return this.parts.offsetOf(position - this.start);
  }

  positionOf(offset: number, side: -1 | 1 = 1): number {
    return this.start + this.parts.positionOf(offset, side);
  }

  rangeOf({ from, to }: Extent): Extent {
    const start = this.positionOf(from);
    return { from: start, to: Math.max(start, this.positionOf(to, -1)) };
  }
}

export function textOf(input: Input, ranges: readonly Extent[]): string {
  return ranges.map(({ from, to }) => input.read(from, to)).join("");
}
