import type { Position, SelectionRange } from "vscode-languageserver";
import type { SyntaxDocument, SyntaxNode } from "../editor/index.js";
import { offsetOf, rangeOf } from "./positions.js";

/** The leaf at a cursor. Just after a token and before space, that is the token. */
function leafAt(document: SyntaxDocument, offset: number): SyntaxNode {
  const after = document.nodeAt(offset);
  return after.kind === "space" && offset > 0 ? document.nodeAt(offset - 1) : after;
}

/** The nodes around a place, innermost first, each larger than the last. */
export function selectionAt(document: SyntaxDocument, position: Position): SelectionRange {
  const nodes: SyntaxNode[] = [];
  let node: SyntaxNode | undefined = leafAt(document, offsetOf(document, position));
  for (; node; node = node.parent) {
    const inner = nodes.at(-1);
    if (node.kind !== "space" && (inner?.from !== node.from || inner.to !== node.to))
      nodes.push(node);
  }
  let selection: SelectionRange = { range: rangeOf(document, nodes.pop() ?? document.root) };
  for (const each of nodes.reverse())
    selection = { range: rangeOf(document, each), parent: selection };
  return selection;
}
