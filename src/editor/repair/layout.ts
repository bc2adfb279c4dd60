// What lines and brackets say about where an item begins and ends. The smallest deletion often joins
// the head of a sound item to the tail of the broken one, and only this tells the two apart.
import type { TextEdit } from "../../core/results.js";
import type { Extent } from "./listening.js";
import type { Site } from "./site.js";

/** How much text after an error is searched for the end of its item. */
const MAX_ITEM = 20_000;
/** How many lines at the item's own indentation may belong to it, as `} else {` and `}` do. */
const MAX_CLAUSES = 3;

export function indentAt(site: Site, offset: number): string {
  return /^[ \t]*/.exec(site.bench.slice(site.lineStart(offset), site.lineEnd(offset)))![0];
}

/** Finds each line that is indented by `depth` at most, with the line break before it. */
export function linesUpTo(depth: number): RegExp {
  return new RegExp(`[\\r\\n][ \\t]{0,${depth}}\\S[^\\r\\n]*`, "g");
}

function startsLine(site: Site, offset: number): boolean {
  return !site.bench.slice(site.lineStart(offset), offset).trim();
}

function endsLine(site: Site, offset: number): boolean {
  return !site.bench.slice(offset, site.lineEnd(offset)).trim();
}

/** Whether a token ends an indented block above the error, as a `}` or an `end` on its own line does. */
export function endsBlock(site: Site, offset: number): boolean {
  if (offset >= site.lineStart(site.at) || !startsLine(site, offset)) return false;
  const above = site.bench.slice(Math.max(0, offset - 200), offset);
  const endAbove = offset - above.length + above.trimEnd().length;
  return indentAt(site, endAbove).length > indentAt(site, offset).length;
}

/** Whether an item may begin here: at the start of a line, or at the comma that ends the one before. */
export function startsItem(site: Site, offset: number): boolean {
  if (startsLine(site, offset)) return !endsBlock(site, offset);
  return site.bench.slice(offset, offset + 1) === "," && endsLine(site, offset + 1);
}

function closesEarlierBracket(site: Site, from: number, to: number): boolean {
  const text = site.bench.slice(from, Math.min(to, from + MAX_ITEM));
  let depth = 0;
  for (const token of site.lexicon.split(text, 0, text.length)) {
    const first = text[token.from]!;
    if ("([{".includes(first)) depth++;
    else if (")]}".includes(first) && --depth < 0) return true;
  }
  return false;
}

/** Whether to take out several tokens would cut into an item that had ended before the error. */
export function splices(site: Site, from: number, to: number): boolean {
  const end = Math.min(to, site.at);
  if (from >= end) return false;
  if (closesEarlierBracket(site, from, end)) return true;
  return site.lineEnd(from) < end && !(startsItem(site, from) && endsLine(site, to));
}

/** Whether a stretch spares the sound items on both sides: it also has no line outside its block. */
export function staysInItem(site: Site, { from, to }: Extent): boolean {
  const depth = indentAt(site, from).length;
  if (splices(site, from, to)) return false;
  return !depth || !linesUpTo(depth - 1).test(site.bench.slice(from, to));
}

const BLANK_LINE = /\n[ \t\r]*\n/;

/** Where the lines from the error up to the next blank one end. */
export function paragraphEnd(site: Site): number {
  const below = site.bench.slice(site.at, site.at + MAX_ITEM);
  return site.at + below.split(BLANK_LINE, 1)[0]!.trimEnd().length;
}

export function isInParagraph(site: Site, offset: number): boolean {
  return !BLANK_LINE.test(site.bench.slice(offset, site.at));
}

/** Where an item that holds the error may end, given the indentation of its first line. */
export function itemEnds(site: Site, indent: string): number[] {
  const from = site.lineEnd(site.at);
  const below = site.bench.slice(from, from + MAX_ITEM);
  const ends = [from];
  for (const { index, 0: line } of below.matchAll(linesUpTo(indent.length))) {
    const endAbove = from + below.slice(0, index).trimEnd().length;
    const goesOn = endAbove > ends.at(-1)! || /^\s*[()[\]{}]/.test(line);
    ends.push(endAbove);
    if (!goesOn || ends.length > 2 * MAX_CLAUSES) break;
    ends.push(from + index + line.length);
  }
  return [...new Set(ends)];
}

/** Whether an edit adds a bracket that nothing closes before its item ends. */
export function leavesOpen(site: Site, { from, to, insert }: TextEdit): boolean {
  const end = itemEnds(site, indentAt(site, from)).at(-1)!;
  return /[([{]/.test(insert) && !closesEarlierBracket(site, to, end);
}
