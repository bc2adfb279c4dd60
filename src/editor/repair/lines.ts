// The lines of a text, and their indentation.
import type { Extent } from "../../core/extent.js";
import type { Rope } from "../../editing/rope.js";

/** No line is followed further than this. */
const MAX_LINE = 1000;
/** Lines are searched in pieces of this size. */
const STRIDE = 4000;

export function hasLineBreak(text: Rope, from: number, to: number): boolean {
  return /[\r\n]/.test(text.slice(from, to));
}

export function lineStart(text: Rope, offset: number): number {
  const before = text.slice(Math.max(text.start, offset - MAX_LINE), offset);
  const lineBreak = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
  return offset - before.length + lineBreak + 1;
}

export function lineEnd(text: Rope, offset: number): number {
  const after = text.slice(offset, offset + MAX_LINE);
  const lineBreak = after.search(/[\r\n]/);
  return offset + (lineBreak < 0 ? after.length : lineBreak);
}

/** The indentation of the line that holds an offset. */
export function indentAt(text: Rope, offset: number): string {
  const start = lineStart(text, offset);
  return /^[ \t]*/.exec(text.slice(start, start + MAX_LINE))![0];
}

export function startsLine(text: Rope, offset: number): boolean {
  return !text.slice(lineStart(text, offset), offset).trim();
}

/** The line break that the text uses near an offset. */
export function lineBreakAt(text: Rope, offset: number): string {
  const from = Math.max(0, lineStart(text, offset) - 2);
  return (
    /\r\n?|\n/.exec(text.slice(offset, offset + MAX_LINE) + text.slice(from, offset))?.[0] ?? "\n"
  );
}

/** A stretch without the space at its ends; nothing if that is all it holds. */
export function trimmed(text: Rope, from: number, to: number): Extent | undefined {
  const part = text.slice(from, to);
  const start = part.search(/\S/);
  return start < 0 ? undefined : { from: from + start, to: from + part.trimEnd().length };
}

/** Where the content starts of each line after `from`, up to `to`, that is indented by `depth` at most. */
export function* linesBelow(
  text: Rope,
  from: number,
  to: number,
  depth = MAX_LINE,
): Generator<number> {
  const line = new RegExp(`[\\r\\n][ \\t]{0,${depth}}(?=\\S)`, "g");
  for (; from < to; from += STRIDE) {
    for (const { index, 0: lead } of text.slice(from, from + STRIDE + MAX_LINE).matchAll(line))
      if (index < STRIDE && from + index + lead.length <= to) yield from + index + lead.length;
  }
}

/** The same for the lines above that of an offset, nearest first. */
export function* linesAbove(text: Rope, offset: number, depth: number): Generator<number> {
  for (let to = lineStart(text, offset) - 1; to > 0; to -= STRIDE)
    yield* [...linesBelow(text, Math.max(0, to - STRIDE), to, depth)].reverse();
  const { length } = indentAt(text, text.start);
  if (length <= depth && lineStart(text, offset) > text.start) yield text.start + length;
}
