// Which parsers of a grammar are brackets.
import { expectationOf, tokenOf, unquote } from "../../analysis/names.js";
import { layersOf, partsWhere } from "../../analysis/roles.js";
import { isLeaf, structureOf } from "../../analysis/structure.js";
import { meaningOf } from "../../analysis/table.js";
import { wordOfPattern } from "../../completion/candidates.js";
import type { CoreParser } from "../../core/node.js";
import { startsWord } from "../../core/words.js";
import { remembered } from "../../regexp/cache.js";
import { unlessThrown } from "../../editing/unless-thrown.js";

/** The literals that open and close a bracket. */
export interface Bracket {
  readonly open: string;
  readonly close: string;
}

/** How many rules and sequences are looked through for the first or last token of a parser. */
const MAX_LAYERS = 12;

/** The texts that a leaf reads, if it reads only fixed ones. */
export const literalsOf = /* @__PURE__ */ remembered((leaf: CoreParser): string[] => {
  const { node } = tokenOf(leaf)?.rule ?? leaf;
  if (node.kind === "literal") return typeof node.text === "string" && node.text ? [node.text] : [];
  const expected = expectationOf(leaf) ?? [];
  const word = node.kind === "pattern" && wordOfPattern(node.regexp);
  // A keyword of any case is written as it is named.
  if (word && node.regexp.ignoreCase && expected[0]?.toLowerCase() === word.toLowerCase())
    return [expected[0]];
  return word ? [word] : expected.flatMap((each) => unquote(each) ?? []);
});

/** Whether a parser reads only space, or nothing. */
export function isBlank(parser: CoreParser): boolean {
  const core = layersOf(parser).at(-1)!;
  const { node } = core;
  if (node.kind === "pattern") return core.parse("").ok && core.parse(" ").ok;
  if (node.kind === "literal") return !node.text.length;
  return node.kind === "look" || meaningOf(core).type === "space";
}

/** The parts of a sequence that read tokens, rather than space or nothing. */
export function tokenPartsOf(sequence: CoreParser): CoreParser[] {
  return partsWhere(sequence, (role) => role !== "space").filter((part) => !isBlank(part));
}

/** The one literal that a parser always begins or ends with. */
function literalAt(edge: 0 | -1, parser: CoreParser | undefined, layers = 0): string | undefined {
  if (!parser || layers > MAX_LAYERS) return undefined;
  const core = layersOf(parser).at(-1)!;
  const { node } = core;
  if (isLeaf(core)) return literalsOf(core).length === 1 ? literalsOf(core)[0] : undefined;
  if (node.kind === "rule") return literalAt(edge, unlessThrown(node.target), layers + 1);
  return node.kind === "sequence"
    ? literalAt(edge, tokenPartsOf(core).at(edge), layers + 1)
    : undefined;
}

/** Whether a parser holds a rule or a loop, other than in its space. */
const nests: (parser: CoreParser) => boolean = /* @__PURE__ */ remembered((parser: CoreParser) => {
  const { node } = parser;
  if (isLeaf(parser)) return false;
  if (node.kind === "rule" || structureOf(node).loop) return true;
  return partsWhere(parser, (role) => role !== "space").some(nests);
});

/**
 * A `between`, or a sequence that begins and ends with a literal around a part that nests. Those must
 * both be words or both be symbols, so `let … ;` is none.
 */
export const bracketOf = /* @__PURE__ */ remembered((parser: CoreParser): Bracket | undefined => {
  const { node } = parser;
  if (node.kind !== "sequence") return undefined;
  const parts = tokenPartsOf(parser);
  const open = parts.length > 1 ? literalAt(0, parser) : undefined;
  const close = open && literalAt(-1, parser);
  if (!open || !close?.trim()) return undefined;
  const isBracket = node.enclosing || (startsWord(open) === startsWord(close) && nests(parser));
  return isBracket ? { open, close } : undefined;
});
