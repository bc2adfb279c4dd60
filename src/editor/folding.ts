// What folds. An editor asks for each visible line on each keystroke. So this finds nodes by their
// offsets, and never reads `children`, which may be many thousands.
import { Document } from "./document.js";
import { lexiconOf, type Lexicon } from "./repair/lexicon.js";
import type { SyntaxDocument, SyntaxNode } from "./types.js";

/** Text that can be hidden. It starts at the end of a line, and stops before a closer that begins one. */
export interface Fold {
  from: number;
  to: number;
  kind: "rule" | "comment";
}

interface Line {
  readonly from: number;
  /** Before its line break. */
  readonly to: number;
  /** Where its text starts and ends, without space. */
  readonly start: number;
  readonly end: number;
}

function lineAt(document: SyntaxDocument, offset: number): Line {
  const { line, column } = document.positionAt(offset);
  const from = offset - column + 1;
  const to = document.offsetAt({ line, column: Infinity });
  const text = Document.builderOf(document).text.slice(from, to);
  return { from, to, start: to - text.trimStart().length, end: from + text.trimEnd().length };
}

/** The child of a rule that holds an offset. */
function childAt(document: SyntaxDocument, rule: SyntaxNode, offset: number): SyntaxNode {
  let node = document.nodeAt(offset);
  while (node.parent && node.parent !== rule) node = node.parent;
  return node;
}

/** Whether a rule is only a run of like rules, so that its first line is no heading for the rest. */
function isList(document: SyntaxDocument, rule: SyntaxNode): boolean {
  const first = childAt(document, rule, rule.from);
  const last = childAt(document, rule, rule.to - 1);
  return first.kind === "rule" && last.kind === "rule" && first.name === last.name;
}

function isAmong(literals: ReadonlySet<string>, leaf: SyntaxNode): boolean {
  return leaf.kind === "token" && (literals.has(leaf.name) || literals.has(leaf.text));
}

/** Whether a line ends with a bracket that a rule's last token closes. */
function opensOn(
  document: SyntaxDocument,
  lexicon: Lexicon,
  rule: SyntaxNode,
  line: Line,
): boolean {
  if (line.end === line.from) return false;
  const opener = document.nodeAt(line.end - 1);
  return (
    opener.parent === rule &&
    isAmong(lexicon.openers, opener) &&
    isAmong(lexicon.closers, document.nodeAt(rule.to - 1))
  );
}

/** Where a fold ends. A last line that only closes the node, as `}` or `end` does, stays in view. */
function endOfFold(
  document: SyntaxDocument,
  lexicon: Lexicon,
  node: SyntaxNode,
  first: Line,
): number {
  const last = lineAt(document, node.to - 1);
  const end = Math.min(node.to, last.to);
  if (last.from === first.from || last.start - last.from > first.start - first.from) return end;
  const leaf = document.nodeAt(last.start);
  const closes = isAmong(lexicon.closers, leaf) || (leaf.to >= end && leaf.parent === node);
  return closes && leaf.from === last.start ? leaf.from : end;
}

/** What folds from the line that holds an offset: the innermost rule or comment that begins there and goes on. */
export function foldAt(document: SyntaxDocument, offset: number): Fold | undefined {
  const { text, mended } = Document.builderOf(document);
  const line = lineAt(document, offset);
  if (line.to === text.length) return undefined;
  const lexicon = lexiconOf(mended.parsed.snapshot.setup.parser);
  for (let node: SyntaxNode | undefined = document.nodeAt(line.to); node; node = node.parent) {
    const { kind } = node;
    if (kind !== "rule" && kind !== "comment") continue;
    const begins = node.from >= line.from && node.from < line.to;
    const heads = begins && (kind === "comment" || (node.parent && !isList(document, node)));
    // A description or an attribute may put a rule's start some lines above its bracket.
    if (heads || opensOn(document, lexicon, node, line)) {
      const to = endOfFold(document, lexicon, node, line);
      if (to > line.to) return { from: line.to, to, kind };
    }
    if (node.from < line.from) break;
  }
  return undefined;
}

/** All that folds in a document, in order, and at most one for each line. */
export function foldsOf(document: SyntaxDocument): Fold[] {
  const builder = Document.builderOf(document);
  const { length } = builder.text;
  // One pass over all of the text spares one for every few lines.
  builder.over(0, length);
  const folds: Fold[] = [];
  for (let line = 1, lines = document.positionAt(length).line; line < lines; line++) {
    const fold = foldAt(document, document.offsetAt({ line, column: 1 }));
    if (fold) folds.push(fold);
  }
  return folds;
}
