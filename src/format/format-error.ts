import { demandOptions } from "../core/arguments.js";
import { kindOf } from "../core/execute.js";
import { bomLength, showPlace, createLocator, type Locator } from "../core/position.js";
import type { Diagnostic, Span, Warning } from "../core/results.js";
import { BYTES } from "../core/state.js";
import { bytesExcerpt } from "./bytes.js";
import { describeFix } from "./fix.js";
import { drawFrame, type Frame } from "./frame.js";
import { itemsExcerpt } from "./items.js";
import { selectRows, type Excerpt } from "./rows.js";
import { textExcerpts } from "./text.js";

/** The options of `formatError`. */
export interface FormatOptions {
  /** Adds ANSI colours; off by default. */
  color?: boolean | undefined;
  /** How many lines to show before and after the error's own; 1 by default. */
  contextLines?: number | undefined;
}

function describeContext(context: readonly string[]): string {
  // A recursive grammar can be thousands of names deep; the two ends tell the most.
  const names = [...context];
  if (names.length > 9) names.splice(4, names.length - 8, `(${names.length - 8} more)`);
  return "in " + names.join(" > ");
}

/** What is missing, or else a fix, as help. It says where, unless that is where the error is. */
function helpFor(text: string, locate: Locator, { fix, hole, span }: Diagnostic): string[] {
  const place = (at: number, to: number): string => {
    const { line, column } = locate(at, at).start;
    return span.start.offset <= at && at <= to ? "" : ` at ${line}:${column}`;
  };
  if (hole) return [`help: ${hole.name} is missing${place(hole.offset, span.end.offset)}`];
  if (!fix) return [];
  const words = describeFix(text.slice(fix.from, fix.to), fix.insert);
  return [`help: ${words}${place(fix.from, span.start.offset)}`];
}

/**
 * Draws errors or warnings for a terminal: the place and message, the input with carets under the
 * span (a hex dump for bytes), related spans, the context and a fix.
 *
 * @example
 * const result = seq("x = ", integer()).parse("x = ten", { source: "a.cfg" });
 * const frame = result.ok ? "" : formatError("x = ten", result.errors);
 * frame.split("\n"); // => ['a.cfg:1:5: expected integer, found "ten"', "1 | x = ten", "  |     ^^^"]
 */
export function formatError(
  input: string | Uint8Array | readonly unknown[],
  errors: Diagnostic | Warning | readonly (Diagnostic | Warning)[],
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

  const text = typeof input === "string" ? input : "";
  const locate = createLocator(text, bomLength(text));

  const excerptOf = ({ start, end }: Span): Excerpt => {
    const from = Math.min(start.offset, input.length);
    const to = Math.min(end.offset, input.length);
    if (ofText) return ofText(from, to, start.line);
    return kind === BYTES
      ? bytesExcerpt(input as Uint8Array, from, to)
      : itemsExcerpt(input as unknown[], from, to);
  };
  const placeOf = (span: Span): string =>
    ofText
      ? showPlace(span)
      : `${span.source ? span.source + ": " : ""}${kind === BYTES ? "byte" : "item"} ${span.start.offset}`;

  const frameOf = (error: Diagnostic | Warning): Frame => {
    const { message, span, related = [] } = error;
    // A span in another file cannot be drawn on this input.
    const elsewhere = related.filter((other) => other.span.source !== span.source);
    const notes = elsewhere.map((other) => `${placeOf(other.span)}: ${other.message}`);
    if (error.kind !== "warning") {
      if (error.context.length) notes.push(describeContext(error.context));
      if (typeof input === "string") notes.push(...helpFor(input, locate, error));
    }
    return {
      place: placeOf(span),
      message,
      isWarning: error.kind === "warning",
      rows: selectRows(excerptOf(span), context),
      related: related
        .filter((other) => !elsewhere.includes(other))
        .map((other) => ({ message: other.message, rows: selectRows(excerptOf(other.span), 0) })),
      notes,
    };
  };
  return list.map((error) => drawFrame(frameOf(error), color)).join("\n\n");
}
