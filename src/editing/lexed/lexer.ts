import { abilitiesIn } from "../../analysis/abilities.js";
import { rebuilder } from "../../analysis/rebuild.js";
import { partsOf } from "../../analysis/roles.js";
import { isLeaf } from "../../analysis/structure.js";
import { readGrammar, unlessBroken } from "../../analysis/walk.js";
import { SET_VARIABLES } from "../../core/abilities.js";
import type { CoreParser } from "../../core/node.js";
import type { State } from "../../core/state.js";
import { linkSkip, modesOf, type LexerNode, type Mode } from "../../tokens/tokenize.js";
import { windowed } from "../leaves.js";
import { ModeStack } from "./modes.js";

/** A lexer, made ready to read one token of a rope at a time. */
export interface RopeLexer {
  readonly node: LexerNode;
  /** What may stand between tokens, as the user gave it. */
  readonly between: CoreParser;
  readonly skip: (state: State, at: number) => number;
  readonly modes: readonly Mode[];
  /** The stack that it starts with. */
  readonly bottom: ModeStack;
  readonly hasModes: boolean;
  /** Whether it leaves out some kinds of token. */
  readonly drops: boolean;
}

/** Whether skipping leaves nothing behind, so that it can be done in any order, or not at all. */
function isSelfContained(between: CoreParser): boolean {
  const grammar = readGrammar(between, unlessBroken(partsOf));
  const keepsTable = [...grammar.places.keys()].some(({ node }) => node.kind === "memo");
  return !keepsTable && !(abilitiesIn(grammar)(between) & SET_VARIABLES);
}

/** Gives nothing for a lexer that must read the whole text in order. */
export function ropeLexer(node: LexerNode): RopeLexer | undefined {
  const between = node.children[0]!;
  if (!isSelfContained(between)) return undefined;
  const children = node.children.map(rebuilder((copy) => (isLeaf(copy) ? windowed(copy) : copy)));
  const modes = modesOf({ ...node, children });
  return {
    node,
    between,
    skip: linkSkip(children[0]!),
    modes,
    bottom: new ModeStack(),
    hasModes: modes.length > 1,
    drops: node.rules.some(({ kept }) => !kept),
  };
}
