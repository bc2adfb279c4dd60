import { isLeaf } from "../../analysis/structure.js";
import { parsersOf } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { remembered } from "../../regexp/cache.js";
import { bracketOf, literalsOf } from "./brackets.js";
import { splitter, type Splitter } from "./words.js";

/** What opens a string or a comment, and what closes it. */
export type Delimiters = readonly [open: string, close: string];

/** What repair knows of a grammar's tokens before it runs. */
export interface Lexicon {
  readonly split: Splitter;
  /** The longest opener first. */
  readonly delimiters: readonly Delimiters[];
  /** Whether a word is one of its literals, in any case. */
  isLiteral(word: string): boolean;
  /** The literals of its brackets. */
  readonly openers: ReadonlySet<string>;
  readonly closers: ReadonlySet<string>;
  /** Whether indentation has a meaning. */
  readonly hasBlocks: boolean;
}

const QUOTES = ['"""', "'''", '"', "'", "`"];

export const lexiconOf = /* @__PURE__ */ remembered((root: CoreParser): Lexicon => {
  const parsers = parsersOf(root);
  const literals = new Set<string>();
  const delimiters = new Map<string, string>();
  let sources = "";
  for (const { node } of parsers) {
    if (node.kind === "literal" && typeof node.text === "string") literals.add(node.text);
    if (node.kind === "pattern") sources += node.regexp.source + "\n";
    if (node.kind === "primitive" && node.delimiters) delimiters.set(...node.delimiters);
  }
  // A grammar may spell its strings out, in which case they can only be known by their marks.
  for (const mark of QUOTES)
    if (literals.has(mark) || sources.includes(mark)) delimiters.set(mark, mark);
  const symbols = [...literals, ...delimiters.keys(), ...delimiters.values()].filter((text) =>
    /^[^\p{L}\p{N}\s"'`]{2,}$/u.test(text),
  );
  const brackets = parsers
    .flatMap((parser) => bracketOf(parser) ?? [])
    .filter(({ open }) => !delimiters.has(open));
  const words = new Set(
    parsers
      .filter(isLeaf)
      .flatMap(literalsOf)
      .map((text) => text.toLowerCase()),
  );
  return {
    split: splitter(symbols),
    isLiteral: (word) => words.has(word.toLowerCase()),
    delimiters: [...delimiters].sort(([a], [b]) => b.length - a.length),
    openers: new Set(brackets.map(({ open }) => open)),
    closers: new Set(brackets.map(({ close }) => close)),
    hasBlocks: parsers.some(({ node }) => node.kind === "block" || node.kind === "dynamic"),
  };
});
