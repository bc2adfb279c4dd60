import { MarkupKind, type Hover, type TextDocumentPositionParams } from "vscode-languageserver";
import type { Declaration, SyntaxDocument } from "../editor/index.js";
import { printable } from "../format/cells.js";
import { lineAt, positionOf, rangeOf, textOf } from "./positions.js";
import type { Request } from "./request.js";
import { targetAt } from "./target.js";

const MAX_COMMENT_LINES = 40;
const MAX_LINE_LENGTH = 240;

/** Whether a line holds a comment, or a part of one that began a line, and nothing else. */
function isComment(document: SyntaxDocument, line: number): boolean {
  const { from, to } = lineAt(document, line);
  let hasComment = false;
  for (let at = from; at < to || at === from;) {
    const leaf = document.nodeAt(at);
    if (leaf.kind === "comment") {
      const { from: start } = lineAt(document, positionOf(document, leaf.from).line);
      if (leaf.from < from && textOf(document, { from: start, to: leaf.from }).trim()) return false;
      hasComment = true;
    } else if (leaf.kind !== "space") return false;
    at = leaf.to;
  }
  return hasComment;
}

/** A line, or of a long one, the part around an offset. */
function excerpt(document: SyntaxDocument, line: number, around = 0): string {
  const whole = lineAt(document, line);
  const from = Math.max(
    whole.from,
    Math.min(around - MAX_LINE_LENGTH / 2, whole.to - MAX_LINE_LENGTH),
  );
  const to = Math.min(whole.to, from + MAX_LINE_LENGTH);
  const text = textOf(document, { from, to })
    .replace(/^\ufeff/, "")
    .trimEnd();
  return (from > whole.from ? "…" : "") + printable(text) + (to < whole.to ? "…" : "");
}

/** The declaring line and the comment above it, less the indentation that they share. */
function describe(document: SyntaxDocument, { from }: Declaration): string {
  const { line } = positionOf(document, from);
  let first = line;
  while (first > Math.max(0, line - MAX_COMMENT_LINES) && isComment(document, first - 1)) first--;
  const lines = Array.from({ length: line - first }, (_, i) => excerpt(document, first + i));
  lines.push(excerpt(document, line, from));
  const indent = Math.min(...lines.filter(Boolean).map((text) => text.search(/\S/)));
  return lines.map((text) => text.slice(indent)).join("\n");
}

/** A block of code that nothing in the text can close, so none of it is read as Markdown. */
function fenced(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longest + 1);
  return `${fence}\n${text}\n${fence}`;
}

export async function hover(
  request: Request,
  params: TextDocumentPositionParams,
): Promise<Hover | null> {
  const target = await targetAt(request, params);
  if (!target) return null;
  const text = describe(target.home.document, target.declaration);
  const range = rangeOf(target.source.document, target.name);
  const formats = request.client.textDocument?.hover?.contentFormat;
  // The oldest clients know no formats, and show this as code.
  if (!formats) return { range, contents: { language: "text", value: text } };
  const kind = formats.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
  return { range, contents: { kind, value: kind === MarkupKind.Markdown ? fenced(text) : text } };
}
