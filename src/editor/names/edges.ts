// A scope's node runs from its first token to its last, but a cursor in the space beside it may be
// inside it too. That is so after the last statement of a block, and not after the block's own `end`.
import { tokenOf } from "../../analysis/names.js";
import { isChoice } from "../../analysis/roles.js";
import { meaningOf, soleChild } from "../../analysis/table.js";
import { wordOfPattern } from "../../completion/candidates.js";
import type { CoreParser } from "../../core/node.js";
import { remembered } from "../../regexp/cache.js";

/** `optWhitespace` is a mere pattern, and so is `trivia` with no comments. */
function skipsSpace(regexp: RegExp): boolean {
  return new RegExp(regexp).exec(" a")?.[0] === " " && "".search(regexp) === 0;
}

function isLayout(parser: CoreParser): boolean {
  const parts = new Set([parser]);
  for (const part of parts) {
    const { node } = part;
    if (node.kind === "look" || meaningOf(part).type === "space") return true;
    if (node.kind === "pattern") return skipsSpace(node.regexp);
    parts.add(soleChild(part) ?? part);
  }
  return false;
}

/** What `optional` falls back on is a literal too, but an empty one. */
function isLiteral({ node }: CoreParser): boolean {
  if (node.kind === "literal") return node.text.length > 0;
  return node.kind === "pattern" && wordOfPattern(node.regexp) !== undefined;
}

/** The parts that may read a parser's first or last token; none, if that is not known. */
function partsAtEdge(parser: CoreParser, edge: 0 | -1): readonly CoreParser[] {
  const { node } = parser;
  if (isChoice(node)) return node.children;
  const part =
    node.kind !== "sequence"
      ? (tokenOf(parser)?.rule ?? soleChild(parser))
      : node.lexeme
        ? node.children[0]
        : node.children.filter((child) => !isLayout(child)).at(edge);
  return part ? [part] : [];
}

function hasLiteralAt(edge: 0 | -1, parser: CoreParser): boolean {
  const parts = new Set([parser]);
  for (const part of parts) {
    if (isLiteral(part)) continue;
    const inner = partsAtEdge(part, edge);
    if (!inner.length) return false;
    for (const each of inner) parts.add(each);
  }
  return true;
}

/** Whether a parser always begins with a literal, and whether it always ends with one. */
export const edgesOf = /* @__PURE__ */ remembered((parser: CoreParser) => ({
  hasOpener: hasLiteralAt(0, parser),
  hasCloser: hasLiteralAt(-1, parser),
}));
