// The last resort: seeds that delete ever more text.
import { lineEnd, lineStart } from "./lines.js";
import { deletion } from "./deletions.js";
import type { Candidate, Site } from "./site.js";

/** Up to this distance each line is tried as the end of a stretch; after it, ever fewer. */
const NEAR = 1000;
const GROWTH = 1.25;

/** Where a stretch may end, in order, from `least` on. */
function* endsOf(site: Site, least: number): Generator<number> {
  const { at, text } = site;
  const line = text.slice(at, lineEnd(text, at));
  const words = [...line.matchAll(/\S+/g)].slice(0, site.after.length);
  const near = [
    site.end,
    ...site.after.map(({ to }) => to),
    ...words.map(({ index, 0: word }) => at + index + word.length),
    at + line.length,
  ];
  yield* [...new Set(near)].filter((end) => end >= least).sort((a, b) => a - b);
  for (let end = Math.max(least, site.after.at(-1)?.to ?? at); end < text.length;) {
    const next = lineEnd(text, end + 1);
    // A line that never ends is tried at some of its tokens.
    const isLong = next < text.length && !/[\r\n]/.test(text.slice(next, next + 1));
    const ends = isLong ? site.tokensFrom(end, 6).map(({ to }) => to) : [next];
    yield* ends;
    const last = ends.at(-1) ?? next;
    end = last - at < NEAR ? last : Math.ceil(at + (last - at) * GROWTH);
  }
}

function stretch(site: Site, from: number, to: number): Candidate {
  const tokens = [...site.before, ...site.after].filter(
    (token) => from <= token.from && token.from < to,
  );
  return { ...deletion(site, from, to, Math.max(tokens.length, 1)), guesses: Infinity };
}

/** For each end from `least` on, nearest first, the deletions up to it. */
export function* stretches(site: Site, least: number): Generator<Candidate[]> {
  const { at, text, before } = site;
  const first = before.find(({ from }) => from >= lineStart(text, at));
  const starts = new Set([
    at,
    ...before.slice(-2).map(({ from }) => from),
    Math.min(first?.from ?? at, at),
  ]);
  for (const to of site.after.length ? endsOf(site, least) : []) {
    // To delete all the rest would get furthest, however little was missing.
    if (!site.tokensFrom(to, 1).length) return;
    yield [...starts].filter((from) => from < to).map((from) => stretch(site, from, to));
  }
}

/** The deletions of all the rest: from the error, or from ever further before it. */
export function* endings(site: Site): Generator<Candidate[]> {
  const { at, text, bench } = site;
  const to = site.after.length ? text.length : (site.before.at(-1)?.to ?? at);
  const near = [
    at,
    ...site.before
      .slice(-8)
      .map(({ from }) => from)
      .reverse(),
  ];
  for (const from of near) yield [stretch(site, Math.min(from, to), to)];
  for (let back = 32; back < at - bench.start; back *= 2)
    yield site
      .tokensBefore(at - back, 3)
      .slice(-3)
      .map(({ from }) => stretch(site, from, to));
  yield [stretch(site, bench.start, text.length)];
}
