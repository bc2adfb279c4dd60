import { bomLength, createLocator, type Locator } from "../core/position.js";
import type { Position } from "../core/results.js";
import { lastAtMost, lastWhere } from "../core/bisect.js";

/** An edit copies about this much text, and one reference for each such segment. */
const SEGMENT_SIZE = 16_384;

/** Part of a text. It never ends between a CR and an LF, so it can count its own lines. */
class Segment {
  readonly text: string;
  readonly length: number;
  private locator: Locator | undefined;
  private last: Position | undefined;

  constructor(text: string) {
    this.text = text;
    this.length = text.length;
  }

  locate(offset: number): Position {
    return (this.locator ??= createLocator(this.text, 0))(offset, offset).start;
  }

  /** The position of its end. */
  get end(): Position {
    return (this.last ??= this.locate(this.text.length));
  }
}

function segmentsOf(text: string, size: number): Segment[] {
  const segments: Segment[] = [];
  for (let from = 0; from < text.length;) {
    let to = text.length - from < 2 * size ? text.length : from + size;
    if (text[to - 1] === "\r" && text[to] === "\n") to++;
    segments.push(new Segment(text.slice(from, to)));
    from = to;
  }
  return segments;
}

/** An immutable text in segments, so that an edit does not copy all of it. */
export class Rope {
  readonly length: number;
  /** The whole text, once that has been joined. */
  joined: string | undefined;
  private readonly segments: readonly Segment[];
  private readonly starts: readonly number[];
  private readonly segmentSize: number;
  /** For the first few segments, the line that each starts on, and the offset of that line. */
  private readonly lines = [1];
  private readonly lineStarts = [0];

  private constructor(segments: readonly Segment[], segmentSize: number) {
    const starts = new Array<number>(segments.length);
    let length = 0;
    for (let i = 0; i < segments.length; i++) {
      starts[i] = length;
      length += segments[i]!.length;
    }
    this.starts = starts;
    this.length = length;
    this.segments = segments;
    this.segmentSize = segmentSize;
  }

  static of(text: string, segmentSize = SEGMENT_SIZE): Rope {
    const rope = new Rope(segmentsOf(text, segmentSize), segmentSize);
    rope.joined = text;
    return rope;
  }

  toString(): string {
    return (this.joined ??= this.slice(0, this.length));
  }

  slice(from: number, to: number): string {
    if (this.joined !== undefined) return this.joined.slice(from, to);
    const { segments, starts } = this;
    const parts: string[] = [];
    for (let i = Math.max(0, lastAtMost(starts, from)); i < segments.length && starts[i]! < to; i++)
      parts.push(segments[i]!.text.slice(Math.max(0, from - starts[i]!), to - starts[i]!));
    return parts.length === 1 ? parts[0]! : parts.join("");
  }

  edited(from: number, to: number, insert: string): Rope {
    const { segments, starts, segmentSize } = this;
    // The characters on both sides are taken too, in case they now make a CRLF with the edit.
    const first = Math.max(0, lastAtMost(starts, from - 1));
    const next = lastAtMost(starts, to) + 1;
    const before = this.slice(starts[first] ?? 0, from);
    const text = [before, insert, this.slice(to, starts[next] ?? this.length)].join("");
    return new Rope(
      segments.slice(0, first).concat(segmentsOf(text, segmentSize), segments.slice(next)),
      segmentSize,
    );
  }

  /** The offset where a parse starts: past a byte-order mark, if there is one. */
  get start(): number {
    return bomLength(this.segments[0]?.text ?? "");
  }

  /** A place past the end of its line, or past the last line, is that end. */
  offsetAt(line: number, column: number): number {
    const offset = lastWhere(this.length + 1, (at) => {
      const place = this.locate(at);
      return place.line < line || (place.line === line && place.column <= column);
    });
    return offset > 0 && this.slice(offset - 1, offset + 1) === "\r\n" ? offset - 1 : offset;
  }

  locate(offset: number): Position {
    const { segments, starts, lines, lineStarts } = this;
    const index = lastAtMost(starts, offset);
    if (index < 0) return { offset, line: 1, column: 1 };
    for (let i = lines.length - 1; i < index; i++) {
      const { line, column } = segments[i]!.end;
      lines.push(lines[i]! + line - 1);
      lineStarts.push(line > 1 ? starts[i + 1]! - column + 1 : lineStarts[i]!);
    }
    const { line, column } = segments[index]!.locate(offset - starts[index]!);
    if (line > 1) return { offset, line: lines[index]! + line - 1, column };
    return { offset, line: lines[index]!, column: offset - (lineStarts[index] || this.start) + 1 };
  }
}
