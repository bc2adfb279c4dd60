import type { Diagnostic, Position, TextEdit, Warning } from "../core/results.js";
import type { Parser } from "../core/types.js";
import type { Completion } from "../completion/completions.js";

/** A part of a document's tree. Offsets count UTF-16 code units. */
export interface SyntaxNode {
  /** A `"rule"` has children, and the rest are leaves. */
  readonly kind: "rule" | "token" | "space" | "comment" | "error";
  /** A rule's name; a token's literal, label or kind, also if it is missing. It is empty for the root and other leaves. */
  readonly name: string;
  /** Set on an error leaf with no width, which stands for a token that the text lacks. */
  readonly missing?: true;
  readonly from: number;
  readonly to: number;
  readonly parent: SyntaxNode | undefined;
  readonly children: readonly SyntaxNode[];
  readonly text: string;
  /** The siblings on each side, which may be space or comments. */
  readonly previous: SyntaxNode | undefined;
  readonly next: SyntaxNode | undefined;
  /** The key under which a `seqObj` or `anyOrder` of its parent's rule holds it; the outermost wins. */
  readonly field: string | undefined;
  /** The first child in a field that is not space or a comment. */
  child(field: string): SyntaxNode | undefined;
}

/** The node of a rule whose parser is known. */
export interface RuleNode<T> extends SyntaxNode {
  /** The rule's value there, which is parsed when it is first read; `undefined` if the node holds an error. */
  readonly value: T | undefined;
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
  /** The leaf that holds an offset; at the end of the text, the last one. It is never a missing one. */
  nodeAt(offset: number): SyntaxNode;
  /** The nodes of a named parser that overlap a stretch, in order; by default, all of them. */
  find<T>(rule: Parser<T, never>, from?: number, to?: number): RuleNode<T>[];
  /** The nodes of the rules with a name that overlap a stretch, in order. */
  find(rule: string | Parser<unknown, never>, from?: number, to?: number): SyntaxNode[];
  /** The line and the column of an offset. */
  positionAt(offset: number): Position;
  /** The offset of a place. One past the end of its line, or past the last line, gives that end. */
  offsetAt(place: Pick<Position, "line" | "column">): number;
  /** The styled leaves that overlap a stretch, in order; by default, all of them. */
  highlights(from?: number, to?: number): Highlight[];
  /** What may come next at an offset, or finish the word begun before it. */
  complete(offset: number): Completion[];
}

/** The options of `repair`. */
export interface RepairOptions {
  /** Mends the grammar as if it had no `recover`, so that every error has a fix. */
  ignoreRecover?: boolean | undefined;
}

/** The options of `openDocument`. */
export interface DocumentOptions extends RepairOptions {
  /** A file name or URL, carried into spans. */
  source?: string | undefined;
  /** How many `lazy` or language rules may be active at once; 2,500 by default. */
  maxDepth?: number | undefined;
}
