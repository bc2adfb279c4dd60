/** One line of a frame. */
export interface Row {
  /** What stands in the gutter. */
  label: string;
  text: string;
  /** The column and the width of the carets, if the error touches this row. */
  carets?: [column: number, width: number] | undefined;
}

/** An input seen as numbered rows, for one error. */
export interface Excerpt {
  /** The rows that hold the start and the end of the span. */
  first: number;
  last: number;
  /** Draws a row, or gives `undefined` past the end of the input. */
  row(index: number): Row | undefined;
}

/** How many rows are kept at each end of a long span. */
const KEPT = 2;

/** A row with its place among the others. */
export interface Selected extends Row {
  index: number;
}

/** The rows of the span, without the middle of a long one, and `context` more on each side. */
export function selectRows({ first, last, row }: Excerpt, context: number): Selected[] {
  const rows: Selected[] = [];
  for (let index = Math.max(first - context, 0); index <= last + context; index++) {
    if (index === first + KEPT && index < last - KEPT) index = last - KEPT + 1;
    const next = row(index);
    if (!next) break;
    rows.push({ ...next, index });
  }
  return rows;
}
