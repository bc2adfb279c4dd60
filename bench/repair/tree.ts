// What the measures ask of a document's tree.
import type { SyntaxNode } from "pipeparse/editor";

export function leavesOf(node: SyntaxNode): SyntaxNode[] {
  return node.kind === "rule" ? node.children.flatMap(leavesOf) : [node];
}

export const isMissing = (node: SyntaxNode): boolean => "missing" in node && node.missing === true;

/** Whether this is text that has become an error leaf. */
export const isLost = ({ kind, from, to }: SyntaxNode): boolean => kind === "error" && from < to;

export interface Tree {
  root: SyntaxNode;
  text: string;
}

/** The nodes in order, without space and comments. A `null` ends each rule. */
function outlineOf(node: SyntaxNode): (SyntaxNode | null)[] {
  if (node.kind === "space" || node.kind === "comment") return [];
  return node.kind === "rule" ? [node, ...node.children.flatMap(outlineOf), null] : [node];
}

/**
 * Whether a mended tree has the rules, nesting and tokens of the original, positions aside. A missing
 * leaf stands for the token that it names. The original's token at `without` is not asked for.
 */
export function isSameTree(original: Tree, mended: Tree, without?: number): boolean {
  const wanted = outlineOf(original.root).filter(
    (node) => !(node?.kind === "token" && node.from === without),
  );
  const found = outlineOf(mended.root);
  const isSame = (want: SyntaxNode | null, node: SyntaxNode | null): boolean => {
    if (!want || !node) return want === node;
    if (want.kind === "rule") return node.kind === "rule" && node.name === want.name;
    const text = original.text.slice(want.from, want.to);
    if (isMissing(node)) return node.name === want.name || node.name === text;
    const { kind, name, from, to } = node;
    return kind === want.kind && name === want.name && mended.text.slice(from, to) === text;
  };
  return wanted.length === found.length && wanted.every((want, at) => isSame(want, found[at]!));
}
