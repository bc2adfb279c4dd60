// What each tab shows. Input, values and names enter the page only as text.
import { formatError, type Parser } from "pipeparse";
import { repair, type SyntaxDocument, type SyntaxNode } from "pipeparse/editor";
import { railroad, trace, type TraceCall } from "pipeparse/inspect";
import { element } from "../dom.js";
import type { Finding } from "../module/locate.js";
import { showValue } from "./show-value.js";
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

function valueBlock(value: unknown): HTMLElement[] {
  const { text, isCut } = showValue(value, MAX_VALUE_LENGTH);
  return [element("pre", {}, text), ...(isCut ? [note("The rest is not shown.")] : [])];
}

function valuePanel({ parser, document: { text } }: Subject): HTMLElement[] {
  const result = parser.pipe(repair()).parse(text);
  const problems = [...(result.ok ? [] : result.errors), ...(result.warnings ?? [])];
  const frames = problems.length > 0 ? [element("pre", {}, formatError(text, problems))] : [];
  if (result.ok) return [...frames, ...valueBlock(result.value)];
  if (!("recovered" in result)) return frames;
  return [...frames, note("The recovered value:"), ...valueBlock(result.recovered)];
}

/** A token with no label is named by its own text, or by a pattern, which say little in a row. */
function leafName({ kind, name, from, to }: SyntaxNode, text: string): string {
  if (kind !== "token") return kind;
  const isUnlabelled = name === text.slice(from, to) || /^\/.+\/[a-z]*$/s.test(name);
  return isUnlabelled ? kind : name;
}

function treePanel({ document: { root, text }, mark }: Subject): HTMLElement[] {
  const describe = (node: SyntaxNode) => [
    node.kind === "rule"
      ? element("b", {}, node.name || "(root)")
      : element("span", { class: node.kind === "error" ? "bad" : "" }, leafName(node, text)),
    excerpt(text, node.from, node.to),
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

export function lintPanel(
  findings: readonly Finding[],
  lineAt: (offset: number) => number,
): HTMLElement[] {
  const found = findings.map(({ code, message, from }) =>
    element("p", {}, element("b", { class: "bad" }, code), ` Line ${lineAt(from)}: ${message}`),
  );
  return found.length > 0 ? found : [note("Lint finds no mistake in the grammar.", "good")];
}

/** The tabs that show the grammar in use. Lint is about the one that is typed. */
export const panels = new Map([
  ["Value", valuePanel],
  ["Tree", treePanel],
  ["Trace", tracePanel],
  ["Diagrams", diagramPanel],
]);
