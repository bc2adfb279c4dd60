// Where no small edit helps: a stretch of text is deleted, and what it left open may be closed.
import { closersAt, type Closing } from "./closers.js";
import { Site, type Candidate } from "./site.js";
import { deletion } from "./costs.js";
import { splices } from "./layout.js";

/** How many literals are tried in place of a stretch that ends before the text does. */
const MAX_CLOSERS = 4;
/** Up to this distance every token is tried as the end of a stretch; after it, ever fewer lines. */
const NEAR = 12;
const GROWTH = 1.25;

/** Where a stretch may start, with what may stand in its place. */
interface Start {
  readonly from: number;
  readonly closers: readonly Closing[];
}

function firstOf<T>(items: Iterable<T>, count: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
}

function startsOf(site: Site): Start[] {
  const offsets = new Set<number>();
  for (let index = site.index; index >= 0; index--) offsets.add(site.startOf(index));
  const [first] = site.tokensFrom(site.lineStart(site.at), 1);
  if (first && first.from < site.at) offsets.add(first.from);
  return [...offsets].map((from) => ({
    from,
    closers: firstOf(closersAt(site, from), MAX_CLOSERS),
  }));
}

function replacing(site: Site, from: number, to: number, { text, closes }: Closing): Candidate {
  return {
    ...site.edit(from, to, text),
    cost: deletion(site, from, to).cost + text.length,
    closes,
  };
}

/** Where a stretch may end, in order, from `least` on. */
function* endsOf(site: Site, least: number): Generator<number> {
  const { at, bench } = site;
  const line = bench.slice(at, site.lineEnd(at));
  const near = [
    at,
    site.end,
    ...site.tokens.slice(site.index, site.index + NEAR).map(({ to }) => to),
    ...firstOf(line.matchAll(/\S+/g), NEAR).map((word) => at + word.index + word[0].length),
    at + line.length,
  ];
  yield* [...new Set(near)].filter((end) => end >= least).sort((a, b) => a - b);
  for (
    let end = Math.max(least, (site.tokens[site.index + NEAR - 1] ?? site.tokens.at(-1))?.to ?? at);
    end < bench.length;
  ) {
    const lineEnd = site.lineEnd(end + 1);
    const isLong = lineEnd < bench.length && !/[\r\n]/.test(bench.slice(lineEnd, lineEnd + 1));
    // A line that never ends is tried at some of its tokens.
    const ends = isLong ? site.tokensFrom(end, NEAR / 2).map(({ to }) => to) : [lineEnd];
    yield* ends;
    const next = ends.at(-1) ?? lineEnd;
    end = next - at < 1000 ? next : Math.ceil(at + (next - at) * GROWTH);
  }
}

/** For each end, nearest first, the edits that take out the text up to it. */
export function* stretches(
  site: Site,
  least: number,
): Generator<{ to: number; candidates: Candidate[] }> {
  const starts = startsOf(site);
  for (const to of endsOf(site, least)) {
    const candidates = starts
      .filter(({ from }) => !splices(site, from, to))
      .flatMap(({ from, closers }) => [
        ...(from < to ? [deletion(site, from, to)] : []),
        ...closers.map((closing) => replacing(site, from, to, closing)),
      ]);
    yield { to, candidates };
  }
}

/** Edits that end the text, at the error or ever further before it, and close what is then open. */
export function* endings(site: Site): Generator<Candidate> {
  const { bench } = site;
  const offsets = new Set<number>();
  for (let index = site.index; index >= 0; index--)
    offsets.add(site.tokens[index - 1]?.to ?? site.startOf(index));
  for (let back = 16; back < site.at - bench.start; back *= 2) {
    for (const { to } of bench.tokensBefore(site.at - back, 3).reverse()) offsets.add(to);
  }
  for (const from of offsets.add(bench.start)) {
    // Space or a comment after the last token is kept.
    const to = from === site.tokens.at(-1)?.to && site.isAtEnd ? from : bench.length;
    if (from < to) yield deletion(site, from, to);
    for (const closing of closersAt(site, from)) yield replacing(site, from, to, closing);
  }
}
