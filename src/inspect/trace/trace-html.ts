import { demandOptions } from "../../core/arguments.js";
import type { Input } from "../../core/state.js";
import { escapeHtml, page } from "../page.js";
import { cutNotice, MAX_INDENT, outcomeOf, rowsOf, showUnit, type Row } from "./rows.js";
import type { Trace } from "./trace.js";
import { SCRIPT, STYLE } from "./viewer.js";

// The tree is a flat list with levels, because a browser nests elements only some 500 deep.
function rowHtml(row: Row): string {
  const place = `role="treeitem" aria-level="${row.depth + 1}" style="--depth:${Math.min(row.depth, MAX_INDENT)}"`;
  const fold = '<span class="fold"></span>';
  if (!row.call) return `<div ${place} class="note"><span>${escapeHtml(row.note)}</span></div>`;
  const { start, end, ok, children } = row.call;
  const state = (ok ? "" : " data-failed") + (children.length ? ' aria-expanded="true"' : "");
  return (
    `<div ${place} tabindex="-1" data-start="${+start}" data-end="${+end}"${state}>${fold}` +
    `<b class="${ok ? "good" : "bad"}">${ok ? "✓" : "✗"} ${escapeHtml(row.name)}</b> ` +
    `<span class="range">${row.range}</span> ${escapeHtml(row.text)}</div>`
  );
}

function outcomeHtml(trace: Trace): string[] {
  const { result } = trace;
  return outcomeOf(trace).map((line, index) => {
    if (result.ok) return `<p class="good">${line}</p>`;
    const { start, end } = result.errors[index]!.span;
    return `<p class="bad"><button data-from="${+start.offset}" data-to="${+end.offset}">${escapeHtml(line)}</button></p>`;
  });
}

/**
 * Makes one self-contained page of a trace, in which choosing a call marks its text.
 *
 * @example
 * traceHtml(trace(digit().pipe(named("Digit")), "7")).startsWith("<!doctype html>"); // => true
 */
export function traceHtml(trace: Trace, options: { title?: string | undefined } = {}): string {
  demandOptions(options, "traceHtml");
  const { title = "Trace" } = options;
  const input = trace.input as Input;
  const units =
    typeof input === "string" ? input : Array.from(input, (_, index) => showUnit(input, index));
  // As markup, the input would lose its CRs and NULs, and its offsets with them.
  const data = JSON.stringify(units).replaceAll("<", "\\u003c");
  const body = [
    `<header><h1>${escapeHtml(title)}</h1>`,
    ...outcomeHtml(trace),
    ...cutNotice(trace).map((notice) => `<p>${notice}</p>`),
    '<p class="hint">Choose a call to mark its text. ↑ and ↓ move; ← and → fold.</p></header>',
    '<main><div id="calls" role="tree" aria-label="Calls">',
    ...rowsOf(trace).map(rowHtml),
    '</div><pre id="input" tabindex="0" role="region" aria-label="Input"></pre></main>',
    `<script type="application/json" id="units">${data}</script>`,
    `<script type="module">${SCRIPT}</script>`,
  ];
  return page(title, STYLE, body.join("\n"));
}
