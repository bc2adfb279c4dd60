// The seeds that take out some text near an error.
import type { Extent } from "../../core/extent.js";
import { COSTS } from "./costs.js";
import { hasLineBreak, lineEnd, startsLine, trimmed } from "./lines.js";
import { nearTokens } from "./places.js";
import type { Candidate, Scene } from "./scene.js";

/** The most tokens that one of these deletes. */
const MAX_DELETED = 3;
const MAX_SYMBOLS = 20;
/** So many words in a row, beside keywords, are prose. */
const PROSE_WORDS = 4;

/** `count` is the number of tokens from `from` to `to`. */
export function deletion(scene: Scene, from: number, to: number, count: number): Candidate {
  const endsLine = scene.endsLine(to);
  const cost =
    COSTS.deletion +
    (count - 1) * COSTS.nextDeletion +
    (endsLine ? COSTS.deletionAtLineEnd : 0) +
    (count > 1 && lineEnd(scene.text, from) < to ? COSTS.deletionPastLine : 0);
  // Several tokens are no slip, so only what the grammar demands may stand in their place.
  return { from, to, pieces: [], cost, endsLine, guesses: count > 1 ? Infinity : 0 };
}

/** The changes that start with taking out the token at an index. */
function* removals(scene: Scene, tokens: readonly Extent[], index: number): Generator<Candidate> {
  if (!tokens[index]) return;
  const { from, to } = tokens[index];
  const written = scene.textOf({ from, to });
  // The space after a line's first token would become indentation.
  const end =
    startsLine(scene.text, from) && !scene.endsLine(to) ? (tokens[index + 1]?.from ?? to) : to;
  const single = deletion(scene, from, scene.bench.lexicon.hasBlocks ? end : to, 1);
  const previous = tokens[index - 1];
  const isDoubled =
    previous && scene.textOf(previous) === written && !hasLineBreak(scene.text, previous.to, from);
  const isSurplus =
    from === scene.at &&
    scene.bench.lexicon.closers.has(written) &&
    !scene.endsLine(previous?.to ?? from);
  yield {
    ...single,
    cost: isDoubled ? COSTS.doubled : isSurplus ? COSTS.surplusCloser : single.cost,
  };
  for (const [more, last] of tokens.slice(index + 1, index + MAX_DELETED).entries())
    if (last.to >= (scene.before.at(-1)?.to ?? 0)) yield deletion(scene, from, last.to, more + 2);
}

/** The deletions up to the end of the error's line. Prose was most likely a comment, and may go from an earlier token. */
function restOfLine(scene: Scene): Candidate[] {
  const { text, at, bench } = scene;
  const isProse = (run: string): boolean =>
    run.split(" ").filter((word) => !bench.lexicon.isLiteral(word)).length >= PROSE_WORDS;
  const earlier = scene.beforeInLine;
  const starts = [at, earlier.at(-1)?.from, earlier[0]?.from];
  return starts.flatMap((start) => {
    const rest = start !== undefined && trimmed(text, start, lineEnd(text, at));
    const isComment =
      rest &&
      scene
        .textOf(rest)
        .match(/\p{L}+(?:[ -]\p{L}+)+/gu)
        ?.some(isProse);
    if (!rest || (!isComment && start < at)) return [];
    return {
      ...rest,
      pieces: [],
      cost: isComment ? COSTS.prose : COSTS.restOfLine,
      endsLine: true,
      guesses: Infinity,
    };
  });
}

/** A run of symbols at the error is one piece of junk, though its last few may be sound. */
function symbols(scene: Scene): Candidate[] {
  const { text, at } = scene;
  const [run] = /^[^\p{L}\p{N}\s]*/u.exec(text.slice(at, at + MAX_SYMBOLS))!;
  return [...run].slice(1).map((_, more, rest) => {
    const seed = deletion(scene, at, at + run.length - rest.slice(more + 1).join("").length, 1);
    return { ...seed, cost: seed.cost + (more + 1) * COSTS.nextSymbol, guesses: Infinity };
  });
}

export function deletions(scene: Scene): Candidate[] {
  const { typed, at, end, text } = scene;
  const refused =
    end > at
      ? [Math.min(end, lineEnd(text, at)), lineEnd(text, at)].map((to) => trimmed(text, at, to))
      : [];
  return [
    ...nearTokens(scene, removals),
    ...symbols(scene),
    ...restOfLine(scene),
    ...[typed, ...refused].flatMap((token) =>
      token ? deletion(scene, token.from, token.to, 1) : [],
    ),
  ];
}
