import { printable } from "./cells.js";
import type { Selected } from "./rows.js";

const BOLD = "1";
const RED = "1;31";
const YELLOW = "1;33";
const BLUE = "1;34";
const DIM = "2";

/** All that is drawn for one error or warning. Its texts are not yet safe to print. */
export interface Frame {
  readonly place: string;
  readonly message: string;
  readonly isWarning: boolean;
  readonly rows: readonly Selected[];
  readonly related: readonly { readonly message: string; readonly rows: readonly Selected[] }[];
  /** Lines for the foot. */
  readonly notes: readonly string[];
}

interface Underline {
  readonly column: number;
  readonly text: string;
  readonly style: string;
}

interface Line extends Selected {
  readonly underlines: Underline[];
}

/** The rows of all the spans, in order. A long line may be cut differently for each, and then stands twice. */
function mergeRows({ rows, related }: Frame, style: string): Line[] {
  const lines: Line[] = [];
  const add = (row: Selected, mark: string, style: string, message?: string): void => {
    let line = lines.find(({ index, text }) => index === row.index && text === row.text);
    if (!line) lines.push((line = { ...row, underlines: [] }));
    if (!row.carets) return;
    const text = mark.repeat(row.carets[1]) + (message ? " " + printable(message) : "");
    line.underlines.push({ column: row.carets[0], text, style });
  };
  for (const row of rows) add(row, "^", style);
  for (const { message, rows } of related) {
    const last = rows.filter(({ carets }) => carets).at(-1);
    for (const row of rows) add(row, "-", BLUE, row === last ? message : undefined);
  }
  return lines.sort((a, b) => a.index - b.index);
}

export function drawFrame(frame: Frame, color: boolean | undefined): string {
  const paint = (style: string, text: string): string =>
    color ? `\x1b[${style}m${text}\x1b[0m` : text;
  const style = frame.isWarning ? YELLOW : RED;
  const lines = mergeRows(frame, style);
  const width = lines.reduce((most, { label }) => Math.max(most, label.length), 0);
  const gutter = (label: string, bar = "|"): string =>
    paint(DIM, `${label.padStart(width)} ${bar}`);

  const message = (frame.isWarning ? "warning: " : "") + printable(frame.message);
  const drawn = [`${paint(BOLD, printable(frame.place) + ":")} ${paint(style, message)}`];
  lines.forEach(({ index, label, text, underlines }, i) => {
    if (i && index > lines[i - 1]!.index + 1) drawn.push(gutter("…"));
    drawn.push(gutter(label) + (text && " " + text));
    for (const { column, text, style } of underlines)
      drawn.push(`${gutter("")} ${" ".repeat(column)}${paint(style, text)}`);
  });
  for (const note of frame.notes) drawn.push(`${gutter("", "=")} ${printable(note)}`);
  return drawn.join("\n");
}
