import { partsOf } from "../../analysis/table.js";
import { readGrammar, unlessBroken } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { remembered } from "../../regexp/cache.js";
import { splitter, type Splitter } from "./words.js";

/** What opens a string or a comment, and what closes it. */
export type Delimiters = readonly [open: string, close: string];

/** What one repair knows of its grammar's tokens. */
export interface Lexicon {
  readonly split: Splitter;
  /** The longest opener first. */
  readonly delimiters: readonly Delimiters[];
  /** For each literal that has been offered, whether any text may follow it, as after `#`. */
  readonly hidesText: Map<string, boolean>;
}

export const LONG_QUOTES = ['"""', "'''"];
const QUOTES = [...LONG_QUOTES, '"', "'", "`"];

function read(parser: CoreParser): Omit<Lexicon, "hidesText"> {
  const literals = new Set<string>();
  const delimiters = new Map<string, string>();
  let sources = "";
  for (const { node } of readGrammar(parser, unlessBroken(partsOf)).places.keys()) {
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
  return {
    split: splitter(symbols),
    delimiters: [...delimiters].sort(([a], [b]) => b.length - a.length),
  };
}

const readOnce = /* @__PURE__ */ remembered(read);

export function lexiconOf(parser: CoreParser): Lexicon {
  return { ...readOnce(parser), hidesText: new Map() };
}
