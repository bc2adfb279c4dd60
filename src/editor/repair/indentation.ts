// A bracket that lacks its closer takes that of the one around it, and so the error comes far too late.
// A surplus closer, or a lost opener, does the opposite. Indentation leads back to the place.
import type { Extent } from "../../core/extent.js";
import { remembered } from "../../regexp/cache.js";
import { bracketsAround } from "./calls.js";
import { COSTS } from "./costs.js";
import { indentAt, lineEnd, linesAbove, linesBelow, startsLine } from "./lines.js";
import { place } from "./places.js";
import type { Candidate, Site } from "./site.js";

/** How many lines are looked at for one bracket. Those of `else` and of comments are among them. */
const MAX_LINES = 40;
/** Before how many of them its closer is tried. */
const MAX_TRIES = 3;

const depthAt = (site: Site, offset: number): number => indentAt(site.text, offset).length;

function openAt(site: Site, from: number): Extent | undefined {
  return site.outlookAfter({ from, pieces: [] }).open[0];
}

/** Whether a line heads more of a bracket's own lines, as `else` does. */
function isClause(site: Site, line: number, opener: Extent): boolean {
  const depth = depthAt(site, opener.from);
  const [next] = linesBelow(site.text, line, site.at);
  if (!next || depthAt(site, line) < depth || depthAt(site, next) <= depth) return false;
  return openAt(site, next)?.from === opener.from;
}

/** The closer of a bracket above a line, or that of one inside it, if the parse then gets no less far. */
function closerBefore(site: Site, line: number, opener: Extent): Candidate | undefined {
  const tokens = site.tokensBefore(line, 2).slice(-2).reverse();
  const inner = openAt(site, tokens[0]!.to);
  const inside = inner && inner.from > opener.from && closerAbove(site, inner);
  if (inside) return inside;
  // The line above may end with a separator that belongs after the closer.
  for (const [back, { to }] of tokens
    .slice(0, /^[,;]$/.test(site.textOf(tokens[0]!)) ? 2 : 1)
    .entries()) {
    const { offers } = site.outlookAfter({ from: to, pieces: [] });
    const pieces = offers.filter(({ closes }) => closes?.from === opener.from);
    const cost = COSTS.token + COSTS.blockEnd + back * COSTS.tokenBack;
    const closer = { ...place(to, cost, !back), pieces, isProgress: !back && line < site.at };
    if (pieces.length && site.judge(closer).reach >= site.at + +!closer.isProgress) return closer;
  }
  return undefined;
}

function findCloser(site: Site, opener: Extent): Candidate | undefined {
  const depth = depthAt(site, opener.from);
  let lines = 0;
  let tries = 0;
  for (const line of linesBelow(site.text, opener.to, site.at, depth)) {
    if (++lines > MAX_LINES || site.bench.budget.balance < 0) break;
    if (!site.startsToken(line) || isClause(site, line, opener)) continue;
    const closer = closerBefore(site, line, opener);
    if (closer || ++tries === MAX_TRIES || depthAt(site, line) < depth) return closer;
  }
  return undefined;
}

const closersOf = /* @__PURE__ */ remembered((_: Site) => new Map<number, Candidate | undefined>());

/** The closer that indentation calls for in an open bracket: its own, or that of one which has taken its own. */
export function closerAbove(site: Site, opener: Extent): Candidate | undefined {
  const known = closersOf(site);
  if (!known.has(opener.from)) known.set(opener.from, findCloser(site, opener));
  return known.get(opener.from);
}

/** The nearest line above that is indented by `depth` at most. */
function headAbove(site: Site, offset: number, depth: number): number | undefined {
  let lines = 0;
  for (const line of linesAbove(site.text, offset, depth))
    if (++lines > MAX_LINES || site.startsToken(line)) return line;
  return undefined;
}

/** For a token that starts a line: the head above it that opens no block, or a closer too many. */
function* unopenedAt(site: Site, token: Extent): Generator<Candidate> {
  const depth = depthAt(site, token.from);
  const isCloser = site.bench.lexicon.closers.has(site.textOf(token));
  const head = headAbove(site, token.from, isCloser ? depth : Math.max(0, depth - 1));
  const end = head === undefined ? 0 : lineEnd(site.text, head);
  const last = end ? site.bench.survey({ from: head!, to: end }, site.at).at(-1) : undefined;
  const hangs = !!last && site.indentBelow(last.to) > depthAt(site, head!);
  if (hangs) {
    const { call } =
      bracketsAround(last.call).find(
        ({ call }) => call.to < 0 || call.to > site.tokenAfter(last.to),
      ) ?? {};
    if (!call || depthAt(site, call.from) !== depthAt(site, head!))
      yield place(last.to, COSTS.lineBack, true);
    else if (call.to >= 0 && call.to <= token.from) {
      // Its block has ended early, so the closer that ended it is to blame, or that one's head.
      const closer = site.tokensBefore(call.to).at(-1)!;
      if (depthAt(site, closer.from) > depthAt(site, head!)) return yield* unopenedAt(site, closer);
    }
  }
  const isSurplus = isCloser && !(hangs && depthAt(site, head!) === depth);
  if (isSurplus) yield { from: token.from, to: token.to, pieces: [], cost: COSTS.surplusCloser };
}

export function* indentationSeeds(site: Site): Generator<Candidate> {
  const unclosed = site
    .outlookAfter({ from: site.at, pieces: [] })
    .open.find((opener) => closerAbove(site, opener));
  if (unclosed) yield closerAbove(site, unclosed)!;
  const [token] = site.after;
  if (token && startsLine(site.text, token.from)) yield* unopenedAt(site, token);
}
