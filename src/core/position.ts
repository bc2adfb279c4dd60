import type { Position, Span } from "./results.js";

export type Locator = (start: number, end: number) => Span;

/**
 * Turns offsets into spans. Lines are indexed once, and only as far as they are asked for.
 * `firstColumnAt` is the offset of line 1, column 1: past a byte-order mark, if there is one.
 */
export function createLocator(text: string, firstColumnAt: number, source?: string): Locator {
  const lineStarts = [firstColumnAt];
  const lineBreak = /\r\n?|\n/g;
  const nextLine = (): number => (lineBreak.test(text) ? lineBreak.lastIndex : Infinity);
  const locate = (offset: number): Position => {
    let low = 0;
    let high = lineStarts.length - 1;
    for (; lineStarts[high]! <= offset; high++) lineStarts.push(nextLine());
    // A run mostly asks about the newest line.
    if (high && lineStarts[high - 1]! <= offset) low = high - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lineStarts[middle]! > offset) high = middle;
      else low = middle;
    }
    return { offset, line: low + 1, column: offset - lineStarts[low]! + 1 };
  };
  return (start, end) => {
    const span: Span = { start: locate(start), end: locate(end) };
    if (source) span.source = source;
    return span;
  };
}

/** Where a span starts, as `file:line:column`. */
export function showPlace({ source, start }: Span): string {
  return `${source ? source + ":" : ""}${start.line}:${start.column}`;
}

/** 1 if a text starts with a byte-order mark, and otherwise 0. */
export function bomLength(text: string): number {
  return text[0] === "\ufeff" ? 1 : 0;
}
