// The last resort: seeds that delete ever more text.
import { lineEnd, startsLine } from "./lines.js";
import { deletion } from "./deletions.js";
import type { Candidate, Scene } from "./scene.js";

/** Up to this distance each line is tried as the end of a stretch; after it, ever fewer. */
const NEAR = 1000;
const GROWTH = 1.25;
/** How far before the error an ending starts, once those at the last few tokens have failed. */
const FIRST_BACK = 32;

/** Where a stretch may end, in order, from `least` on. */
function* endsOf(scene: Scene, least: number): Generator<number> {
  const { at, text } = scene;
  const line = text.slice(at, lineEnd(text, at));
  const words = [...line.matchAll(/\S+/g)].slice(0, scene.after.length);
  const near = [
    scene.end,
    ...scene.after.map(({ to }) => to),
    ...words.map(({ index, 0: word }) => at + index + word.length),
    at + line.length,
  ];
  yield* [...new Set(near)].filter((end) => end >= least).sort((a, b) => a - b);
  for (let end = Math.max(least, scene.after.at(-1)?.to ?? at); end < text.length;) {
    const next = lineEnd(text, end + 1);
    // A line that never ends is tried at some of its tokens.
    const isLong = next < text.length && !/[\r\n]/.test(text.slice(next, next + 1));
    const ends = isLong ? scene.tokensFrom(end, 6).map(({ to }) => to) : [next];
    yield* ends;
    const last = ends.at(-1) ?? next;
    end = last - at < NEAR ? last : Math.ceil(at + (last - at) * GROWTH);
  }
}

function stretch(scene: Scene, from: number, to: number): Candidate {
  const tokens = [...scene.before, ...scene.after].filter(
    (token) => from <= token.from && token.from < to,
  );
  return { ...deletion(scene, from, to, Math.max(tokens.length, 1)), guesses: Infinity };
}

/** For each end from `least` on, nearest first, the deletions up to it. */
export function* stretches(scene: Scene, least: number): Generator<Candidate[]> {
  const { at, text, before } = scene;
  const [first] = scene.beforeInLine;
  const starts = new Set([
    at,
    ...before.slice(-2).map(({ from }) => from),
    Math.min(first?.from ?? at, at),
  ]);
  for (const to of scene.after.length ? endsOf(scene, least) : []) {
    // To delete all the rest would get furthest, however little was missing.
    if (!scene.tokensFrom(to, 1).length) return;
    // With the line break before the error, a deletion would also hide what indentation says there.
    const end = to === at && startsLine(text, at) ? (before.at(-1)?.to ?? at) : to;
    yield [...starts].filter((from) => from < end).map((from) => stretch(scene, from, end));
  }
}

/** Ever longer steps back from `at`, but none of more than half the way, since least is open near the `start`. */
function* offsetsBack(at: number, start: number): Generator<number> {
  if (at - start <= FIRST_BACK) return;
  for (let back = FIRST_BACK, offset = at; offset - start > 2; back *= 2)
    yield (offset = Math.max(at - back, start + ((offset - start) >> 1)));
}

/** The deletions of all the rest: from the error, or from ever further before it. */
export function* endings(scene: Scene): Generator<Candidate[]> {
  const { at, text, bench } = scene;
  const to = scene.after.length ? text.length : (scene.before.at(-1)?.to ?? at);
  const near = [
    at,
    ...scene.before
      .slice(-8)
      .map(({ from }) => from)
      .reverse(),
  ];
  for (const from of near) yield [stretch(scene, Math.min(from, to), to)];
  for (const offset of offsetsBack(at, bench.start))
    yield scene
      .tokensBefore(offset, 3)
      .slice(-3)
      .map(({ from }) => stretch(scene, from, to));
  yield [stretch(scene, bench.start, text.length)];
}
