// The seeds that are places near an error, where tokens may be missing.
import type { Extent } from "../../core/extent.js";
import { COSTS } from "./costs.js";
import { hasLineBreak } from "./lines.js";
import { LINES_BACK, TOKENS_BACK, type Candidate, type Site } from "./site.js";

export function place(at: number, cost: number, endsLine: boolean): Candidate {
  return { from: at, to: at, pieces: [], cost, endsLine };
}

/** The ends of the last lines above the error, and that of what was rejected. */
function* lineEnds(site: Site): Generator<Candidate> {
  const ends = site.before.filter(({ to }) => site.endsLine(to)).slice(-LINES_BACK);
  for (const [back, { to }] of ends.reverse().entries())
    yield place(to, back * COSTS.lineBack, true);
  const last = site.end > site.at && site.tokensBefore(site.end).at(-1);
  if (!last || last.to <= site.at) return;
  const next = site.tokensFrom(Math.max(site.end, last.to), 1)[0];
  yield place(last.to, 0, !next || hasLineBreak(site.text, last.to, next.from));
}

/** The place of a document's last edit, however far before the error. */
export function* lastEdit(site: Site): Generator<Candidate> {
  if (!site.typed) return;
  const { from, to } = site.typed;
  const endsLine = site.endsLine(to);
  if (from !== site.at || site.end > from) yield place(to, endsLine ? COSTS.lastEdit : 0, endsLine);
  // What the grammar refuses as soon as it is typed is no start of anything.
  else yield { from, to, pieces: [], cost: COSTS.refusedKey, endsLine };
}

/** What `seedsAt` gives for the error's token and the last few before it, each with the cost of that place. */
export function* nearTokens(
  site: Site,
  seedsAt: (site: Site, tokens: readonly Extent[], index: number) => Iterable<Candidate>,
): Generator<Candidate> {
  const { text, before, after, at } = site;
  const tokens = [...before, ...after];
  for (let back = 0; back <= Math.min(TOKENS_BACK, before.length); back++) {
    const index = before.length - back;
    const isAway = back > 1 && hasLineBreak(text, tokens[index]!.from, at);
    const extra = back * COSTS.tokenBack + (isAway ? COSTS.earlierLine : 0);
    for (const seed of seedsAt(site, tokens, index)) yield { ...seed, cost: seed.cost + extra };
  }
  // What a check has refused may have been cut short by the token after it.
  const next = tokens.findIndex(({ from }) => from >= site.end);
  if (next > before.length && !hasLineBreak(text, at, tokens[next]!.from))
    yield* seedsAt(site, tokens, next);
}

function gapBefore(site: Site, tokens: readonly Extent[], index: number): Candidate[] {
  const isAtError = index === site.before.length;
  const from = isAtError ? site.at : tokens[index]!.from;
  const endsLine = isAtError && site.endsLine(from);
  // If a line ends between two tokens, that end is the better place.
  const isSecond = index > 0 && (endsLine || hasLineBreak(site.text, tokens[index - 1]!.to, from));
  return [place(from, isSecond ? COSTS.lineStart : 0, endsLine)];
}

export function places(site: Site): Candidate[] {
  return [...lineEnds(site), ...nearTokens(site, gapBefore)];
}
