// The seeds that are places near an error, where tokens may be missing.
import type { Extent } from "../../core/extent.js";
import { COSTS } from "./costs.js";
import { hasLineBreak } from "./lines.js";
import { LINES_BACK, TOKENS_BACK, type Candidate, type Scene } from "./scene.js";

export function place(at: number, cost: number, endsLine: boolean): Candidate {
  return { from: at, to: at, pieces: [], cost, endsLine };
}

/** The ends of the last lines above the error, and that of what was rejected. */
function* lineEnds(scene: Scene): Generator<Candidate> {
  const { before, text } = scene;
  // The scene would look for the next token anew, which on a long line is quadratic.
  const endsLine = ({ to }: Extent, index: number): boolean => {
    const next = before[index + 1];
    return next ? hasLineBreak(text, to, next.from) : scene.endsLine(to);
  };
  const ends = before.filter(endsLine).slice(-LINES_BACK);
  for (const [back, { to }] of ends.reverse().entries())
    yield place(to, back * COSTS.lineBack, true);
  const last = scene.end > scene.at && scene.tokensBefore(scene.end).at(-1);
  if (!last || last.to <= scene.at) return;
  const next = scene.tokensFrom(Math.max(scene.end, last.to), 1)[0];
  yield place(last.to, 0, !next || hasLineBreak(scene.text, last.to, next.from));
}

/** The place of a document's last edit, however far before the error. */
export function* lastEdit(scene: Scene): Generator<Candidate> {
  if (!scene.typed) return;
  const { from, to } = scene.typed;
  const endsLine = scene.endsLine(to);
  if (from !== scene.at || scene.end > from)
    yield place(to, endsLine ? COSTS.lastEdit : 0, endsLine);
  // What the grammar refuses as soon as it is typed is no start of anything.
  else yield { from, to, pieces: [], cost: COSTS.refusedKey, endsLine };
}

/** What `seedsAt` gives for the error's token and the last few before it, each with the cost of that place. */
export function* nearTokens(
  scene: Scene,
  seedsAt: (scene: Scene, tokens: readonly Extent[], index: number) => Iterable<Candidate>,
): Generator<Candidate> {
  const { text, before, after, at } = scene;
  const tokens = [...before, ...after];
  for (let back = 0; back <= Math.min(TOKENS_BACK, before.length); back++) {
    const index = before.length - back;
    const isAway = back > 1 && hasLineBreak(text, tokens[index]!.from, at);
    const extra = back * COSTS.tokenBack + (isAway ? COSTS.earlierLine : 0);
    for (const seed of seedsAt(scene, tokens, index)) yield { ...seed, cost: seed.cost + extra };
  }
  // What a check has refused may have been cut short by the token after it.
  const next = tokens.findIndex(({ from }) => from >= scene.end);
  if (next > before.length && !hasLineBreak(text, at, tokens[next]!.from))
    yield* seedsAt(scene, tokens, next);
}

function gapBefore(scene: Scene, tokens: readonly Extent[], index: number): Candidate[] {
  const isAtError = index === scene.before.length;
  const from = isAtError ? scene.at : tokens[index]!.from;
  const endsLine = isAtError && scene.endsLine(from);
  // If a line ends between two tokens, that end is the better place.
  const isSecond = index > 0 && (endsLine || hasLineBreak(scene.text, tokens[index - 1]!.to, from));
  return [place(from, isSecond ? COSTS.lineStart : 0, endsLine)];
}

export function places(scene: Scene): Candidate[] {
  return [...lineEnds(scene), ...nearTokens(scene, gapBefore)];
}
