import { kindOf } from "../../core/execute.js";
import { bomLength, createLocator } from "../../core/position.js";
import { escapeInvisible, quote } from "../../core/quote.js";
import { BYTES, type Input } from "../../core/state.js";
import type { Trace, TraceCall } from "./trace.js";

/** One line of a trace as it is shown: a call, or a note on the calls left out. */
export type Row = { readonly depth: number } & (
  | {
      readonly call: TraceCall;
      readonly name: string;
      readonly range: string;
      readonly text: string;
    }
  | { readonly call?: undefined; readonly note: string }
);

/** Past this depth, rows are indented no further and carry their depth as a number. */
export const MAX_INDENT = 30;

const MAX_CHARACTERS = 40;
const MAX_UNITS = 10;

/** A byte in hex, or an item by its text. */
export function showUnit(input: Input, index: number): string {
  const unit = input[index];
  if (kindOf(input) === BYTES) return (unit as number).toString(16).padStart(2, "0");
  const item = (unit as { text?: unknown } | undefined)?.text ?? unit;
  if (typeof item === "string") return quote(item.slice(0, MAX_CHARACTERS));
  return Object(item) === item ? typeof item : escapeInvisible(String(item));
}

function excerpt(input: Input, start: number, end: number): string {
  if (typeof input === "string") {
    const shown = input.slice(start, Math.min(end, start + MAX_CHARACTERS));
    if (start + shown.length === end) return quote(shown);
    return quote(shown.replace(/[\ud800-\udbff]$/, "")) + "…";
  }
  const length = Math.min(end - start, MAX_UNITS);
  const units = Array.from({ length }, (_, index) => showUnit(input, start + index));
  return `[${units.join(" ")}${start + length < end ? " …" : ""}]`;
}

const leftOut = (count: number): string => `… ${count} call${count > 1 ? "s" : ""} left out`;

/** The calls from the top down, parents first. */
export function rowsOf(trace: Trace): Row[] {
  const input = trace.input as Input;
  const locate = typeof input === "string" && createLocator(input, bomLength(input));
  const place = (offset: number): string => {
    if (!locate) return String(offset);
    const { line, column } = locate(offset, offset).start;
    return `${line}:${column}`;
  };

  const rows: Row[] = [];
  let { omitted } = trace;
  const pending = trace.calls.map((call) => ({ call, depth: 0 })).reverse();
  for (let next; (next = pending.pop());) {
    const { call, depth } = next;
    const { name, start, end, ok, children, omittedBefore } = call;
    if (omittedBefore) rows.push({ depth, note: leftOut(omittedBefore) });
    omitted -= omittedBefore ?? 0;
    rows.push({
      depth,
      call,
      name: (depth > MAX_INDENT ? `(${depth}) ` : "") + escapeInvisible(name),
      range: end > start ? `${place(start)}-${place(end)}` : place(start),
      text: ok
        ? excerpt(input, start, end)
        : end > start
          ? "after " + excerpt(input, start, end)
          : "",
    });
    for (let i = children.length; i--;) pending.push({ call: children[i]!, depth: depth + 1 });
  }
  if (omitted) rows.push({ depth: 0, note: leftOut(omitted) });
  if (!rows.length) {
    const note =
      "No named rule ran. Name some with named() or createLanguage(), or pass { all: true }.";
    rows.push({ depth: 0, note });
  }
  return rows;
}

/** How the run ended: one line, or one for each error. */
export function outcomeOf({ result }: Trace): string[] {
  if (result.ok) return ["accepted"];
  return result.errors.map(({ span: { start }, message }) =>
    escapeInvisible(`failed at ${start.line}:${start.column}: ${message}`),
  );
}

export function cutNotice({ omitted }: Trace): string[] {
  return omitted ? [`The trace was cut by ${omitted} of its calls; maxCalls sets the limit.`] : [];
}
