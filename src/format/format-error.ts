import { demandOptions } from "../core/arguments.js";
import { kindOf } from "../core/execute.js";
import type { Diagnostic } from "../core/results.js";
import { BYTES } from "../core/state.js";
import { bytesExcerpt } from "./bytes.js";
import { printable } from "./cells.js";
import { itemsExcerpt } from "./items.js";
import { selectRows, type Row } from "./rows.js";
import { textExcerpts } from "./text.js";

/** The options of `formatError`. */
export interface FormatOptions {
  /** Adds ANSI colours; off by default. */
  color?: boolean | undefined;
  /** How many lines to show before and after the error's own; 1 by default. */
  contextLines?: number | undefined;
}

const BOLD = "1";
const RED = "1;31";
const DIM = "2";

function drawFrame(place: string, error: Diagnostic, rows: Row[], color?: boolean): string {
  const paint = (style: string, text: string): string =>
    color ? `\x1b[${style}m${text}\x1b[0m` : text;
  const width = rows.reduce((most, row) => Math.max(most, row.label.length), 0);
  const gutter = (label: string, bar = "|"): string =>
    paint(DIM, `${label.padStart(width)} ${bar}`);

  const lines = [`${paint(BOLD, printable(place) + ":")} ${paint(RED, printable(error.message))}`];
  for (const { label, text, carets } of rows) {
    lines.push(gutter(label) + (text && " " + text));
    if (carets) {
      lines.push(`${gutter("")} ${" ".repeat(carets[0])}${paint(RED, "^".repeat(carets[1]))}`);
    }
  }
  if (error.context.length) {
    // A recursive grammar can be thousands of names deep; the two ends tell the most.
    const names = [...error.context];
    if (names.length > 9) names.splice(4, names.length - 8, `(${names.length - 8} more)`);
    lines.push(`${gutter("", "=")} in ${printable(names.join(" > "))}`);
  }
  return lines.join("\n");
}

/**
 * Draws one error or several for a terminal: the place and message, the input with carets under the
 * span (a hex dump for bytes), and the context.
 *
 * @example
 * const result = seq("x = ", integer()).parse("x = ten", { source: "a.cfg" });
 * const frame = result.ok ? "" : formatError("x = ten", result.errors);
 * frame.split("\n"); // => ['a.cfg:1:5: expected integer, found "ten"', "1 | x = ten", "  |     ^^^"]
 */
export function formatError(
  input: string | Uint8Array | readonly unknown[],
  errors: Diagnostic | readonly Diagnostic[],
  options: FormatOptions = {},
): string {
  demandOptions(options, "formatError");
  const { color, contextLines = 1 } = options;
  const kind = kindOf(input);
  const list = [errors].flat();
  if (!kind || !list.every((error) => error?.span)) {
    throw new TypeError("formatError needs the input, then a result's error or errors");
  }
  const context = contextLines > 0 ? Math.floor(contextLines) : 0;
  const ofText = typeof input === "string" && textExcerpts(input);

  const frames = list.map((error) => {
    const { source, start, end } = error.span;
    const from = Math.min(start.offset, input.length);
    const to = Math.min(end.offset, input.length);
    const excerpt = ofText
      ? ofText(from, to, start.line)
      : kind === BYTES
        ? bytesExcerpt(input as Uint8Array, from, to)
        : itemsExcerpt(input as unknown[], from, to);
    const place = ofText
      ? `${source ? source + ":" : ""}${start.line}:${start.column}`
      : `${source ? source + ": " : ""}${kind === BYTES ? "byte" : "item"} ${start.offset}`;
    return drawFrame(place, error, selectRows(excerpt, context), color);
  });
  return frames.join("\n\n");
}
