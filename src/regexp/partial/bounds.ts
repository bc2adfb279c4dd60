// Where a partial form cannot follow a pattern step by step, it asks only whether the rest of the
// input is text that the pattern might consume.
import { flatten, type Branches, type Term } from "../read.js";
import { changesFlags } from "../syntax.js";

export const ANY = "[\\s\\S]";

/** No emoji sequence has more code points than this. */
const LONGEST_EMOJI = 16;

/** The engine takes seconds to compile the partial form of many more terms, or refuses to. */
const MAX_FOLLOWED = 1000;

/** How many terms would be followed step by step. A huge group counts as one. */
function weightOf(branches: Branches): number {
  return branches.flat().reduce((sum, term) => {
    const inner = weightOf(term.branches);
    return sum + 1 + (inner > MAX_FOLLOWED ? 0 : inner);
  }, 0);
}

export function isHuge(branches: Branches): boolean {
  return weightOf(branches) > MAX_FOLLOWED;
}

/** No try passes more characters than this. */
function longest(branches: Branches): number {
  const ofTerm = ({ kind, max, branches: inner }: Term): number =>
    (kind === "character" ? 1 : longest(inner)) * max || 0;
  const ofRow = (row: readonly Term[]): number => row.reduce((sum, it) => sum + ofTerm(it), 0);
  return branches.reduce((most, row) => Math.max(most, ofRow(row)), 0);
}

/** Matches every run of characters that some terms could pass, and more. */
export function runOf(branches: Branches): string {
  const terms = flatten(branches);
  if (terms.some((term) => /reference|strings/.test(term.kind) || changesFlags(term))) {
    return ANY + "*";
  }
  const sources = terms.filter(({ kind }) => kind === "character").map(({ source }) => source);
  const most = longest(branches);
  // A lookahead, because a loop over alternatives that overlap takes exponential time to fail.
  const one = `(?=${[...new Set(sources)].join("|") || "(?!)"})${ANY}`;
  return `(?:${one}){0,${most < 1e9 ? most : ""}}`;
}

/** Matches every start of a string in a class of the `v` flag, and more. */
export function stringRun(source: string): string {
  const strings = [...source.matchAll(/\\q\{((?:\\u\{.*?\}|\\.|[^}])*)\}/g)]
    .flatMap(([, list]) => list!.match(/(?:\\.|[^|])+/g) ?? [])
    .map((text) => `[${text.replace(/^\^/, "\\^")}]`);
  const emoji = source.includes("\\p") ? "\\p{Emoji}\\p{Emoji_Component}" : "";
  return `[${strings.join("")}${emoji}]{0,${source.length + LONGEST_EMOJI}}`;
}
