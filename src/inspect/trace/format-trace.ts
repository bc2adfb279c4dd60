import { cutNotice, MAX_INDENT, outcomeOf, rowsOf } from "./rows.js";
import type { Trace } from "./trace.js";

/**
 * Writes a trace as indented text: a line for each call, then how the run ended.
 *
 * @example
 * const Digit = digit().pipe(named("Digit"));
 * formatTrace(trace(Digit.pipe(many()), "7")).split("\n");
 * // => ['✓ Digit 1:1-1:2 "7"', "✗ Digit 1:2", "accepted"]
 */
export function formatTrace(trace: Trace): string {
  const lines = rowsOf(trace).map((row) => {
    const text = row.call
      ? `${row.call.ok ? "✓" : "✗"} ${row.name} ${row.range} ${row.text}`.trimEnd()
      : row.note;
    return "  ".repeat(Math.min(row.depth, MAX_INDENT)) + text;
  });
  return [...lines, ...cutNotice(trace), ...outcomeOf(trace)].join("\n");
}
