import type { Diagnostic, TextEdit, Warning } from "../core/results.js";
import type { Completion } from "../inspect/complete/complete.js";

/** A part of a document's tree. Offsets count UTF-16 code units. */
export interface SyntaxNode {
  /** A `"rule"` has children, and the rest are leaves. */
  readonly kind: "rule" | "token" | "space" | "comment" | "error";
  /** A rule's name; a token's literal, label or kind. It is empty for the root and other leaves. */
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly parent: SyntaxNode | undefined;
  readonly children: readonly SyntaxNode[];
}

/** A stretch of text, and the name of a tag of `@lezer/highlight` to colour it by. */
export interface Highlight {
  from: number;
  to: number;
  style: string;
}

/** One version of a text, with what a grammar makes of it. It is immutable. */
export interface SyntaxDocument {
  /** It is joined when it is first read, which takes time in proportion to its length. */
  readonly text: string;
  /** Its leaves cover the text exactly, in order. */
  readonly root: SyntaxNode;
  /** In source order. The first is the one that `parse` gives. */
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  /** The next version. Offsets are in this text, and the edits must not overlap. */
  edit(...edits: TextEdit[]): SyntaxDocument;
  /** The leaf that holds an offset; at the end of the text, the last one. */
  nodeAt(offset: number): SyntaxNode;
  /** The styled leaves that overlap a stretch, in order; by default, all of them. */
  highlights(from?: number, to?: number): Highlight[];
  /** What may come next at an offset, or finish the word begun before it. */
  complete(offset: number): Completion[];
}

/** The options of `openDocument`. */
export interface DocumentOptions {
  /** A file name or URL, carried into spans. */
  source?: string | undefined;
  /** How many `lazy` or language rules may be active at once; 2,500 by default. */
  maxDepth?: number | undefined;
}
