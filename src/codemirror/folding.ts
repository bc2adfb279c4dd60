import type { EditorState, Line } from "@codemirror/state";
import type { SyntaxDocument, SyntaxNode } from "../editor/index.js";
import { syntaxDocument } from "./language.js";

// This runs for each visible line on each keystroke. So it finds nodes by their offsets, and never
// reads `children`, which may be many thousands.

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

const indentOf = ({ text }: Line): number => text.length - text.trimStart().length;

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

/** Whether a line ends with a bracket that a rule's last token closes. */
function opensOn(
  document: SyntaxDocument,
  state: EditorState,
  rule: SyntaxNode,
  line: Line,
): boolean {
  const length = line.text.trimEnd().length;
  const closer = CLOSERS[line.text.charAt(length - 1)];
  if (!closer || state.sliceDoc(rule.to - 1, rule.to) !== closer) return false;
  const opener = document.nodeAt(line.from + length - 1);
  return opener.kind === "token" && opener.parent === rule;
}

/** Where a fold ends. A last line that only closes the node, as `}` or `end` does, stays in view. */
function endOfFold(
  document: SyntaxDocument,
  state: EditorState,
  node: SyntaxNode,
  first: Line,
): number {
  const last = state.doc.lineAt(node.to - 1);
  const end = Math.min(node.to, last.to);
  const indent = indentOf(last);
  if (last.number === first.number || indent > indentOf(first)) return end;
  const leaf = document.nodeAt(last.from + indent);
  const closes =
    Object.values(CLOSERS).includes(last.text.charAt(indent)) ||
    (leaf.to >= end && leaf.parent === node);
  return closes && leaf.from === last.from + indent ? leaf.from : end;
}

/** What folds from the end of a line: the innermost rule or comment that begins there and goes on. */
export function foldAt(
  state: EditorState,
  start: number,
  end: number,
): { from: number; to: number } | null {
  const document = syntaxDocument(state);
  if (!document || end === state.doc.length) return null;
  const line = state.doc.lineAt(end);
  for (let node: SyntaxNode | undefined = document.nodeAt(end); node; node = node.parent) {
    if (node.kind !== "rule" && node.kind !== "comment") continue;
    const begins = node.from >= start && node.from < end;
    // A description or an attribute may put a rule's start some lines above its bracket.
    const opens = opensOn(document, state, node, line);
    const heads = begins && (node.kind === "comment" || (node.parent && !isList(document, node)));
    if (opens || heads) {
      const to = endOfFold(document, state, node, line);
      if (to > end) return { from: end, to };
    }
    if (node.from < start) break;
  }
  return null;
}
