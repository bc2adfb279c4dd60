// Which literals of a grammar shape its indentation.
import { isChoice } from "../../analysis/roles.js";
import { isLeaf } from "../../analysis/structure.js";
import { parsersOf } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { startsWord } from "../../core/words.js";
import { bracketOf, literalsOf, tokenPartsOf } from "../repair/brackets.js";
import { lexiconOf } from "../repair/lexicon.js";
import { factsOfLeaf } from "../tree/tokens.js";
import { coreOf } from "./core-of.js";

/** For each literal, some others. */
type Relation = Map<string, Set<string>>;

export interface Nesting {
  /** What closes each opener, and what opens each closer. */
  readonly closersOf: Relation;
  readonly openersOf: Relation;
  /** The literals that belong to an opener, and so open nothing there, as `do` after `while`. */
  readonly middlesOf: Relation;
  /** The words that begin another part of a bracket, and line up with its opener, as `else` does. */
  readonly clauses: Set<string>;
  /** The literals that an indented `block` follows. */
  readonly blockOpeners: Set<string>;
  /** The literal that a token's name stands for. They differ where a lexer names it. */
  readonly literals: Map<string, string>;
}

function relate(relation: Relation, from: string, to: string): void {
  relation.set(from, (relation.get(from) ?? new Set<string>()).add(to));
}

/** The leaves, loops and blocks that a parser may begin or end with. */
function edgesOf(parser: CoreParser, edge: 0 | -1): CoreParser[] {
  const edges: CoreParser[] = [];
  const cores = new Set([coreOf(parser)]);
  for (const core of cores) {
    const { node } = core;
    const outermost = node.kind === "sequence" && tokenPartsOf(core).at(edge);
    const picks = isChoice(node) || (node.kind === "repeat" && node.max === 1);
    if (outermost) cores.add(coreOf(outermost));
    else if (picks) for (const child of node.children) cores.add(coreOf(child));
    else edges.push(core);
  }
  return edges;
}

function literalsAt(parser: CoreParser | undefined, edge: 0 | -1): string[] {
  return parser ? edgesOf(parser, edge).filter(isLeaf).flatMap(literalsOf) : [];
}

/** The literal that a part is, with nothing else but space. */
function literalOf(part: CoreParser | undefined): string | undefined {
  const [first, last] = part ? [edgesOf(part, 0), edgesOf(part, -1)] : [[], []];
  const isOne = first.length === 1 && last.length === 1 && first[0] === last[0];
  return isOne ? literalsAt(part, 0)[0] : undefined;
}

/** What a part repeats, if it begins with a loop. */
function itemsOf(part: CoreParser): CoreParser[] {
  const [only, ...others] = edgesOf(part, 0);
  return only?.node.kind === "repeat" && !others.length ? [coreOf(only.node.children[0]!)] : [];
}

/**
 * A list of the statements that brackets of words hold is indented wherever it stands. So the word
 * before it begins a clause, and the word that ends it is a closer, though `repeat … until x` is no bracket.
 */
function addBodies(nesting: Nesting, sequences: readonly CoreParser[]): void {
  const statements = new Set(
    sequences
      .filter((sequence) => startsWord(bracketOf(sequence)?.close ?? ""))
      .flatMap((sequence) => tokenPartsOf(sequence).slice(1, -1).flatMap(itemsOf))
      // A loop of clauses, such as `elseif …`, begins with just one word.
      .filter((item) => item.node.kind !== "sequence"),
  );
  for (const sequence of sequences) {
    const parts = tokenPartsOf(sequence);
    const bodies = parts.flatMap((part, index) =>
      index && itemsOf(part).some((item) => statements.has(item)) ? [index] : [],
    );
    const words = parts.map(literalOf).map((text) => (text && startsWord(text) ? text : undefined));
    const [open] = words;
    const last = bodies.at(-1);
    if (last === undefined) continue;
    for (const index of bodies)
      if (index > 1 && words[index - 1]) nesting.clauses.add(words[index - 1]!);
    const close = words[last + 1];
    if (open && close) addBracket(nesting, open, close);
    else if (close) nesting.openersOf.set(close, nesting.openersOf.get(close) ?? new Set());
    else if (open && last === parts.length - 1) nesting.clauses.add(open);
  }
}

function addBracket(nesting: Nesting, open: string, close: string): void {
  relate(nesting.closersOf, open, close);
  relate(nesting.openersOf, close, open);
}

export function nestingOf(root: CoreParser): Nesting {
  const nesting: Nesting = {
    closersOf: new Map(),
    openersOf: new Map(),
    middlesOf: new Map(),
    clauses: new Set(),
    blockOpeners: new Set(),
    literals: new Map(),
  };
  const parsers = parsersOf(root);
  const { openers, hasBlocks } = lexiconOf(root);
  for (const leaf of parsers.filter(isLeaf)) {
    const [text, ...others] = literalsOf(leaf);
    if (text && !others.length) nesting.literals.set(factsOfLeaf(leaf).name, text).set(text, text);
  }
  const sequences = parsers.filter(({ node }) => node.kind === "sequence");
  for (const sequence of sequences) {
    const parts = tokenPartsOf(sequence);
    const { open, close } = bracketOf(sequence) ?? {};
    if (open && close && open !== close && openers.has(open)) {
      addBracket(nesting, open, close);
      for (const middle of startsWord(open) ? parts.slice(1, -1).map(literalOf) : [])
        if (middle && startsWord(middle)) relate(nesting.middlesOf, open, middle);
    }
    for (const [index, part] of hasBlocks ? parts.entries() : [])
      if (edgesOf(part, 0).some(({ node }) => node.kind === "block"))
        for (const text of literalsAt(parts[index - 1], -1)) nesting.blockOpeners.add(text);
  }
  addBodies(nesting, sequences);
  return nesting;
}
