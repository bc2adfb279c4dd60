import type { Position, Range } from "vscode-languageserver";
import type { Extent } from "../core/extent.js";
import { Document } from "../editor/document.js";
import type { SyntaxDocument } from "../editor/index.js";

/** A document's columns start after a byte-order mark, but to the protocol it is a character. */
function markLength(document: SyntaxDocument, line: number): number {
  return line === 0 ? Document.builderOf(document, "serve").text.start : 0;
}

export function positionOf(document: SyntaxDocument, offset: number): Position {
  const { line, column } = document.positionAt(offset);
  return { line: line - 1, character: column - 1 + markLength(document, line - 1) };
}

/** A place past the end of its line, or past the last line, gives that end. */
export function offsetOf(document: SyntaxDocument, { line, character }: Position): number {
  const column = character + 1 - markLength(document, line);
  if (line < 0 || (line === 0 && column < 1)) return 0;
  return document.offsetAt({ line: line + 1, column: Math.max(column, 1) });
}

export function rangeOf(document: SyntaxDocument, { from, to }: Extent): Range {
  return { start: positionOf(document, from), end: positionOf(document, to) };
}

export function extentIn(document: SyntaxDocument, { start, end }: Range): Extent {
  const [first, second] = [offsetOf(document, start), offsetOf(document, end)];
  return { from: Math.min(first, second), to: Math.max(first, second) };
}

/** A line, counted from 0, without its line break. */
export function lineAt(document: SyntaxDocument, line: number): Extent {
  return extentIn(document, {
    start: { line, character: 0 },
    end: { line, character: Infinity },
  });
}

export function lengthOf(document: SyntaxDocument): number {
  return Document.builderOf(document, "serve").text.length;
}

/** A part of the text, without joining all of it. */
export function textOf(document: SyntaxDocument, { from, to }: Extent): string {
  return Document.builderOf(document, "serve").text.slice(from, to);
}

/** Whether two stretches overlap or meet. */
export function touches(a: Extent, b: Extent): boolean {
  return a.from <= b.to && b.from <= a.to;
}
