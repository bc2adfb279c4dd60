import type { SyntaxNode } from "@lezer/common";
import type { NodeTypes } from "./node-types.js";

/** The last leaf that starts before a position, other than a comment or a missing token. */
export function tokenBefore(
  types: NodeTypes,
  top: SyntaxNode,
  position: number,
): SyntaxNode | undefined {
  let parent = top;
  for (let node = top.childBefore(position); ;) {
    if (!node) {
      if (parent.type.isTop) return undefined;
      node = parent.prevSibling;
      parent = parent.parent!;
      continue;
    }
    const facts = types.factsOf(node.type);
    if (!facts) {
      parent = node;
      node = node.childBefore(position);
    } else if (facts.isComment || node.from === node.to) node = node.prevSibling;
    else return node;
  }
}

export function topOf(node: SyntaxNode): SyntaxNode {
  while (!node.type.isTop && node.parent) node = node.parent;
  return node;
}
