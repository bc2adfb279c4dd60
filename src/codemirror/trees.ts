import { Tree } from "@lezer/common";
import { forEachLeaf, type Subtree } from "../editor/tree/subtree.js";
import type { NodeTypes } from "./node-types.js";
import type { Parts } from "./region.js";

/** CodeMirror walks a tree by recursion, so below this depth only the leaves are kept. */
const MAX_DEPTH = 1000;

const isShown = ({ kind }: Subtree): boolean => kind !== "space" && kind !== "unread";

/** The offset of the first unread stretch that ends after `from`; without one, the tree's length. */
export function firstUnread(root: Subtree, from: number): number {
  const pending = [root];
  for (let subtree, at = 0; (subtree = pending.pop());) {
    const { whole, length, parts } = subtree;
    if (whole || at + length <= from) at += length;
    else if (!parts) return at;
    else for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i]!);
  }
  return root.length;
}

/** Makes Lezer trees of a document's subtrees. What versions of a document share, their trees share. */
export class Trees {
  private readonly made = new WeakMap<Subtree, Tree>();

  constructor(private readonly types: NodeTypes) {}

  /** The tree of a document up to an offset, laid over its parts. */
  of(root: Subtree, parts: Parts, end: number): Tree {
    const { made, types } = this;

    const placeOf = (at: number, length: number): [from: number, to: number] => {
      // A missing token stays with the one before it.
      const from = parts.positionOf(at, length ? 1 : -1);
      return [from, parts.positionOf(Math.min(at + length, end), -1)];
    };

    const build = (subtree: Subtree, at: number, from: number, to: number, depth: number): Tree => {
      const children: Tree[] = [];
      const positions: number[] = [];
      const add = (part: Subtree, at: number): void => {
        if (!isShown(part) || at > end || (at === end && part.length)) return;
        const place = placeOf(at, part.length);
        // One that is cut short, or that spans a gap, fits nowhere else.
        const isPlain = place[1] - place[0] === part.length && at + part.length <= end;
        let tree = isPlain ? made.get(part) : undefined;
        if (!tree) {
          tree = build(part, at, ...place, depth + 1);
          if (isPlain) made.set(part, tree);
        }
        children.push(tree);
        positions.push(Math.max(0, place[0] - from));
      };
      if (subtree.parts && depth >= MAX_DEPTH)
        forEachLeaf(subtree, 0, subtree.length, (leaf, offset) => add(leaf, at + offset));
      else {
        let offset = at;
        for (const part of subtree.parts ?? []) {
          add(part, offset);
          offset += part.length;
        }
      }
      const type = depth ? types.of(subtree) : types.top;
      const tree = new Tree(type, children, positions, to - from);
      return depth >= MAX_DEPTH ? tree.balance() : tree;
    };

    return build(root, 0, 0, parts.positionOf(end, end < parts.length ? -1 : 1), 0);
  }
}
