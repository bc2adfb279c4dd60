// The name and the style that a token has with no annotation.
import { expectationOf, unquote } from "../../analysis/names.js";
import { describe } from "../../analysis/table.js";
import { wordOfPattern } from "../../completion/candidates.js";
import type { CoreParser } from "../../core/node.js";
import { remembered } from "../../regexp/cache.js";
import type { LexerNode } from "../../tokens/tokenize.js";
import type { TokenFacts } from "./notes.js";

function isWord(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\p{Nd}_-]*$/u.test(text);
}

/** For a token among the operators of `precedence`. The brackets and commas of a call are not. */
export function isOperator(text: string, style: string | undefined): boolean {
  return (style ? style === "punctuation" : !isWord(text)) && !/^[()[\]{},]$/.test(text);
}

/** `quoted`, `integer` and `decimal` are known by what errors call them, and so is their like. */
export function styleOfName(name: string): string | undefined {
  if (name === "string") return name;
  return /^number$|(?:^| )integer$/.test(name) ? "number" : undefined;
}

function readLeaf(leaf: CoreParser): TokenFacts {
  const { node } = leaf;
  if (node.kind === "literal" && typeof node.text === "string") {
    const style = node.boundary || isWord(node.text) ? "keyword" : "punctuation";
    return { name: node.text, isLiteral: true, style };
  }
  if (node.kind === "unit" && node.token) return factsOfKind(node.token.kind, node.token.rule);
  const name = (node.kind === "primitive" && node.noun) || describe(leaf);
  // `oneOf` lists its characters as literals.
  const listed = expectationOf(leaf) ?? [];
  const isSymbol = (each: string): boolean => /^[\p{P}\p{S}]$/u.test(unquote(each) ?? "");
  const style = listed.length && listed.every(isSymbol) ? "punctuation" : styleOfName(name);
  return { name, isLiteral: false, style };
}

export const factsOfLeaf = /* @__PURE__ */ remembered(readLeaf);

/** For a token of a lexer, which goes by its kind. */
function factsOfKind(kind: string, rule: CoreParser): TokenFacts {
  const { node } = rule;
  const isKeyword = node.kind === "pattern" && wordOfPattern(node.regexp) !== undefined;
  return { name: kind, isLiteral: true, style: isKeyword ? "keyword" : factsOfLeaf(rule).style };
}

/** For each kind of token that a lexer has. */
export const factsOfKinds = /* @__PURE__ */ remembered(
  ({ node }: CoreParser): ReadonlyMap<string, TokenFacts> => {
    const { rules, children } = node as LexerNode;
    return new Map(rules.map(({ kind }, i) => [kind, factsOfKind(kind, children[i + 1]!)]));
  },
);
