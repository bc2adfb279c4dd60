// The seeds for a string or a comment that lacks a mark, which may lie far before the error that it causes.
import type { Extent } from "../../core/extent.js";
import { COSTS } from "./costs.js";
import type { Delimiters } from "./lexicon.js";
import { hasLineBreak, lineEnd, lineStart } from "./lines.js";
import { deletion } from "./deletions.js";
import { TOKENS_BACK, type Candidate, type Scene } from "./scene.js";

/** How many places are tried for a closing mark, at the ends of lines and within one. */
const MAX_PLACES = 12;
/** How far from the error the other mark is looked for. */
const MAX_HIDDEN = 2000;

function mark(at: number, text: string, cost: number): Candidate {
  return { from: at, to: at, pieces: [{ text, name: text }], cost };
}

/** Closes one that starts at `from` and runs on to `to`: at the end of a line, or else before a symbol. */
function* closings(scene: Scene, { from, to }: Extent): Generator<Candidate> {
  const { text } = scene;
  const opening = text.slice(from, from + 16);
  const [open, close] =
    scene.bench.lexicon.delimiters.find(([open]) => opening.startsWith(open)) ?? [];
  if (!open || !close) return;
  const inside = from + open.length;
  const { cursor = 0 } = scene.manner;
  const endsLine = cursor === lineEnd(text, cursor);
  if (inside <= cursor && cursor <= to)
    yield { ...mark(cursor, close, COSTS.quote + (endsLine ? COSTS.lastEdit : 0)), endsLine };
  for (
    let at = inside, lines = 0;
    at <= to && lines < (close.length > 1 ? MAX_PLACES : 1);
    at++, lines++
  )
    yield { ...mark((at = lineEnd(text, at)), close, COSTS.quote), endsLine: true };
  const symbols = [...text.slice(inside, lineEnd(text, from)).matchAll(/\s*[^\p{L}\p{N}\s]/gu)];
  for (const { index } of new Set([
    ...symbols.slice(0, MAX_PLACES / 2),
    ...symbols.slice(-MAX_PLACES / 2),
  ]))
    yield mark(inside + index, close, COSTS.quote + COSTS.quoteInLine);
  yield deletion(scene, from, inside, 1);
}

function isPaired(line: string, mark: string): boolean {
  return line.replace(/\\./g, "").split(mark).length % 2 === 1;
}

/** Opens one whose closer comes after the error: at a token before that, or at the start of its line. */
function* openings(scene: Scene, [open, close]: Delimiters): Generator<Candidate> {
  const { at, text } = scene;
  const after = text.slice(at, close.length > 1 ? at + MAX_HIDDEN : lineEnd(text, at));
  const closer = after.indexOf(close);
  // That closer may have an opener of its own, or be the opener of a whole string.
  if (closer < 0 || after.slice(0, closer).includes(open)) return;
  if (open === close && close.length === 1 && isPaired(after, close)) return;
  const starts = [
    at,
    ...scene.before
      .slice(-TOKENS_BACK)
      .map(({ from }) => from)
      .reverse(),
  ];
  if (close.length > 1)
    starts.splice(0, 0, scene.tokensFrom(lineStart(text, at), 1)[0]?.from ?? at);
  for (const [back, from] of starts.entries()) {
    const cost = COSTS.quote + COSTS.optionalSymbol + back * COSTS.tokenBack;
    if (from <= at)
      yield { ...mark(from, open, cost), hidesTo: at + closer + close.length, isFinal: true };
  }
}

/** A string in quotes that the grammar does not know, in those that it does. */
function* otherQuotes(scene: Scene): Generator<Candidate> {
  const rest = scene.text.slice(scene.at, lineEnd(scene.text, scene.at));
  const [written, inside] =
    /^(?:'([^']*)'|"([^"]*)"|`([^`]*)`|[“‘]([^”’]*)[”’])/
      .exec(rest)
      ?.filter((part) => part !== undefined) ?? [];
  for (const [open, close] of written ? scene.bench.lexicon.delimiters : []) {
    if (open !== close || open.length > 1 || written!.startsWith(open) || inside!.includes(open))
      continue;
    const pieces = [{ text: open + inside + close, name: "" }];
    yield { from: scene.at, to: scene.at + written!.length, pieces, cost: 2 * COSTS.quote };
  }
}

/** The strings and comments that may have run on. */
function* suspects(scene: Scene): Generator<Extent> {
  const { at, text, before, typed } = scene;
  yield { from: at, to: text.length };
  if (typed) yield typed;
  yield* before.filter(
    ({ from, to }, index) => index >= before.length - TOKENS_BACK || hasLineBreak(text, from, to),
  );
  // One that the grammar spells out may still be open.
  for (const { from } of scene.outlookAfter({ from: at, pieces: [] }).open.slice(0, 1))
    yield { from, to: at };
  // One of many lines may have been closed by the next one's mark, and that one's words read as code.
  const from = Math.max(0, at - MAX_HIDDEN);
  const above = text.slice(from, at);
  for (const [open, close] of scene.bench.lexicon.delimiters.filter(
    ([, close]) => close.length > 1,
  )) {
    const end = above.lastIndexOf(close);
    const start = above.slice(0, Math.max(end, 0)).lastIndexOf(open);
    if (start >= 0) yield { from: from + start, to: from + end };
    if (end >= 0 && open === close && scene.end > at) yield { from: from + end, to: at };
  }
}

export function* quoteSeeds(scene: Scene): Generator<Candidate> {
  for (const suspect of suspects(scene)) {
    for (const closing of closings(scene, suspect)) {
      // Only a line that stops inside a string may lack more than the mark.
      const stopsShort = closing.endsLine && (suspect === scene.typed || closing.from >= scene.at);
      yield { ...closing, isFinal: !stopsShort };
    }
  }
  for (const delimiters of scene.bench.lexicon.delimiters) yield* openings(scene, delimiters);
  yield* otherQuotes(scene);
}
