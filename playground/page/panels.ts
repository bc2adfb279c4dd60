// What each tab shows. Input, values and names enter the page only as text.
import { formatError, type Parser } from "pipeparse";
import { repair, type SyntaxDocument, type SyntaxNode } from "pipeparse/editor";
import { lint, railroad, trace, type TraceCall } from "pipeparse/inspect";
import { toJson } from "../../examples/cli/to-json.js";
import { element } from "./dom.js";
import { tree } from "./tree.js";

export interface Subject {
  parser: Parser<unknown>;
  document: SyntaxDocument;
  /** Marks a range of the input. */
  mark(range: { from: number; to: number }): void;
}

const MAX_VALUE_LENGTH = 200_000;
const MAX_EXCERPT_LENGTH = 40;

export const note = (text: string, tone = "dim"): HTMLElement =>
  element("p", { class: tone }, text);

function excerpt(text: string, from: number, to: number): HTMLElement {
  const end = Math.min(to, from + MAX_EXCERPT_LENGTH);
  const shown = JSON.stringify(text.slice(from, end)) + (end < to ? "…" : "");
  return element("span", { class: "dim" }, ` ${shown}`);
}

function showValue(value: unknown): HTMLElement[] {
  let text = "";
  for (const piece of value === undefined ? ["undefined"] : toJson(value)) {
    text += piece;
    // A value that holds itself would never end.
    if (text.length > MAX_VALUE_LENGTH) {
      return [element("pre", {}, text.slice(0, MAX_VALUE_LENGTH)), note("The rest is not shown.")];
    }
  }
  return [element("pre", {}, text)];
}

function valuePanel({ parser, document: { text } }: Subject): HTMLElement[] {
  const result = parser.pipe(repair()).parse(text);
  const problems = [...(result.ok ? [] : result.errors), ...(result.warnings ?? [])];
  const frames = problems.length > 0 ? [element("pre", {}, formatError(text, problems))] : [];
  if (result.ok) return [...frames, ...showValue(result.value)];
  if (!("recovered" in result)) return frames;
  return [...frames, note("The recovered value:"), ...showValue(result.recovered)];
}

function treePanel({ document: { root, text }, mark }: Subject): HTMLElement[] {
  const describe = ({ kind, name, from, to }: SyntaxNode) => [
    kind === "rule"
      ? element("b", {}, name || "(root)")
      : element("span", { class: kind === "error" ? "bad" : "" }, kind === "token" ? name : kind),
    excerpt(text, from, to),
  ];
  const childrenOf = ({ children }: SyntaxNode) => children.filter(({ kind }) => kind !== "space");
  return [tree([root], { label: "Syntax tree", childrenOf, describe, choose: mark })];
}

function tracePanel({ parser, document: { text }, mark }: Subject): HTMLElement[] {
  const byRule = trace(parser, text);
  // A grammar with no named rule would have an empty trace.
  const { calls, omitted } = byRule.calls.length > 0 ? byRule : trace(parser, text, { all: true });
  const rows = tree<TraceCall>(calls, {
    label: "Calls",
    childrenOf: ({ children }) => children,
    describe: ({ ok, name, start, end }) => [
      element("b", { class: ok ? "good" : "bad" }, `${ok ? "✓" : "✗"} ${name}`),
      excerpt(text, start, end),
    ],
    choose: ({ start, end }) => mark({ from: start, to: end }),
  });
  return omitted > 0 ? [note(`${omitted} calls are left out.`), rows] : [rows];
}

let drawn: { parser: Parser<unknown>; frame: HTMLIFrameElement } | undefined;

function diagramPanel({ parser }: Subject): HTMLElement[] {
  if (drawn?.parser !== parser) {
    if (drawn) URL.revokeObjectURL(drawn.frame.src);
    // With `srcdoc`, a link to a rule would lead to the playground's own address.
    const src = URL.createObjectURL(new Blob([railroad(parser)], { type: "text/html" }));
    const frame = element("iframe", {
      title: "Railroad diagrams",
      sandbox: "allow-same-origin",
      src,
    });
    drawn = { parser, frame };
  }
  return [drawn.frame];
}

function lintPanel({ parser }: Subject): HTMLElement[] {
  const found = lint(parser).map(({ code, message }) =>
    element("p", {}, element("b", { class: "bad" }, code), ` ${message}`),
  );
  return found.length > 0 ? found : [note("Lint finds no mistake in the grammar.", "good")];
}

export const panels = new Map([
  ["Value", valuePanel],
  ["Tree", treePanel],
  ["Trace", tracePanel],
  ["Diagrams", diagramPanel],
  ["Lint", lintPanel],
]);
