import { cellsOf } from "./cells.js";
import type { Row } from "./rows.js";

/** The most columns of one line that are shown. */
const WINDOW = 100;
/** How far from the error a line is read, in code units, so that its length costs nothing. */
const REACH = 400;

/** Moves an offset off the second half of a surrogate pair. */
function toBoundary(text: string, at: number): number {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at;
}

/**
 * Draws the line of `text` from `start` to `end`, cut to a window if it is long. `marked` is the
 * part to put carets under; an empty part gets one caret.
 */
export function drawLine(
  text: string,
  start: number,
  end: number,
  marked?: [from: number, to: number],
): Omit<Row, "label"> {
  const [from, to] = marked ?? [start, start];
  const readFrom = toBoundary(text, Math.max(start, from - REACH));
  const readTo = toBoundary(text, Math.min(end, from + REACH));
  const cells = cellsOf(text.slice(readFrom, readTo), readFrom);
  const anchor = cells.filter((cell) => cell.end <= from).length;

  // The window grows from the error: left to its middle, right to its edge, then left again.
  let left = anchor;
  let right = anchor;
  let used = 0;
  const growLeft = (limit: number): void => {
    while (left && used + cells[left - 1]!.width <= limit) used += cells[--left]!.width;
  };
  growLeft(WINDOW / 2);
  while (right < cells.length && used + cells[right]!.width <= WINDOW) {
    used += cells[right++]!.width;
  }
  growLeft(WINDOW);

  let drawn = left || readFrom > start ? "…" : "";
  let column = drawn.length;
  let width = 0;
  for (let index = left; index < right; index++) {
    const cell = cells[index]!;
    drawn += cell.text;
    if (index < anchor) column += cell.width;
    else if (from < to && cell.start < to) width += cell.width;
  }
  if (right < cells.length || readTo < end) drawn += "…";
  return { text: drawn, carets: marked && [column, width || 1] };
}
