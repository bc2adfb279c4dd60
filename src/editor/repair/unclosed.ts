// The edits for a missing bracket or quote, which may lie far before the error that it causes.
import { deletion, FITS_LAYOUT, LOSES_TEXT } from "./costs.js";
import { indentAt, linesUpTo } from "./layout.js";
import { LONG_QUOTES, type Delimiters } from "./lexicon.js";
import type { Offer } from "./listening.js";
import type { Candidate, Site } from "./site.js";

/** How many places are tried for a missing quote, or for the end of a comment. */
const MAX_CLOSINGS = 12;
/** How far from the error the other mark of a string or a comment is looked for. */
const MAX_HIDDEN = 2000;
/** How far after a bracket the end of its indented lines is looked for. */
const MAX_INDENTED = 50_000;

/** Closes a bracket after the lines that are indented more than its own. */
export function* byIndentation(site: Site, { text, closes }: Offer): Generator<Candidate> {
  if (!closes) return;
  const depth = indentAt(site, closes.from).length;
  const inside = site.bench.slice(closes.to, Math.min(site.at + 1, closes.to + MAX_INDENTED));
  const outdent = linesUpTo(depth).exec(inside);
  if (!outdent) return;
  const at = closes.to + inside.slice(0, outdent.index).trimEnd().length;
  yield { ...site.edit(at, at, text), cost: text.length + FITS_LAYOUT, closes };
}

/** Closes a string or a comment that runs on to `end`: at the end of a line, or else before a mark. */
function* closings(site: Site, start: number, end: number): Generator<Candidate> {
  const opening = site.bench.slice(start, start + 16);
  const [open, close] = site.lexicon.delimiters.find(([open]) => opening.startsWith(open)) ?? [];
  if (!open || !close) return;
  const inside = start + open.length;
  const places = new Set<number>();
  for (let at = inside; at <= end && places.size < MAX_CLOSINGS; at++) {
    places.add((at = site.lineEnd(at)));
    if (close.length === 1) break;
  }
  const lineEnd = site.lineEnd(start);
  const marks = [...site.bench.slice(inside, lineEnd).matchAll(/\s*[^\p{L}\p{N}\s]/gu)];
  for (const { index } of [...marks.slice(0, MAX_CLOSINGS / 2), ...marks.slice(-MAX_CLOSINGS / 2)])
    places.add(inside + index);
  const turnsOver = LONG_QUOTES.includes(close);
  for (const at of places) yield { from: at, to: at, insert: close, cost: close.length, turnsOver };
  yield deletion(site, start, inside);
  yield deletion(site, start, lineEnd);
}

/** Opens one whose closer comes after the error: at a token before that, or at the start of its line. */
function* openings(site: Site, [open, close]: Delimiters): Generator<Candidate> {
  const { at, bench } = site;
  const closer = bench
    .slice(at, close.length > 1 ? at + MAX_HIDDEN : site.lineEnd(at))
    .indexOf(close);
  if (closer < 0) return;
  const opener = {
    insert: open,
    hidesTo: at + closer + close.length,
    turnsOver: LONG_QUOTES.includes(open),
  };
  const cost = open.length + LOSES_TEXT;
  for (let index = 0; index <= site.index; index++)
    yield { ...opener, from: site.startOf(index), to: site.startOf(index), cost };
  const [first] = site.tokensFrom(site.lineStart(at), 1);
  if (close.length > 1 && first && first.from < at)
    yield { ...opener, from: first.from, to: first.from, cost: cost + FITS_LAYOUT };
}

/** Where each string or comment that may have run on starts, and where it ends. */
function suspects(site: Site, offers: readonly Offer[]): Map<number, number> {
  const { at, bench } = site;
  const ends = new Map(site.tokens.slice(0, site.index).map(({ from, to }) => [from, to]));
  ends.set(at, bench.length);
  // One that the grammar spells out may still be open.
  for (const { closes } of offers) if (closes) ends.set(closes.from, at);
  // One of many lines may have been closed by the next one's mark, and that one's words read as code.
  const from = Math.max(0, at - MAX_HIDDEN);
  const before = bench.slice(from, at);
  for (const [open, close] of site.lexicon.delimiters.filter(([, close]) => close.length > 1)) {
    const end = before.lastIndexOf(close);
    const start = before.slice(0, Math.max(end, 0)).lastIndexOf(open);
    if (start >= 0) ends.set(from + start, from + end);
  }
  return ends;
}

/** `offers` are the literals that the grammar would read at the error. */
export function* unclosed(site: Site, offers: readonly Offer[]): Generator<Candidate> {
  for (const offer of offers) yield* byIndentation(site, offer);
  for (const [start, end] of suspects(site, offers)) yield* closings(site, start, end);
  for (const delimiters of site.lexicon.delimiters) yield* openings(site, delimiters);
}
