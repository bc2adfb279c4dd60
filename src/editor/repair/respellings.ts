// The seeds that write a token near an error, or the space there, in another way.
import type { Extent } from "../../core/extent.js";
import { startsWord } from "../../core/words.js";
import { COSTS } from "./costs.js";
import { indentAt, lineBreakAt, lineEnd, lineStart } from "./lines.js";
import { nearTokens, place } from "./places.js";
import type { Candidate, Scene } from "./scene.js";
import { distance } from "./words.js";

/** How far above an error a line may lend it its indentation. */
const LINES_ABOVE = 3000;

function respelt({ from, to }: Extent, text: string, cost: number): Candidate {
  return { from, to, pieces: [{ text, name: "" }], cost };
}

/** The literals that a token may have been meant as: a word that is much like it, or one that it starts. */
function* misspellings(
  scene: Scene,
  tokens: readonly Extent[],
  index: number,
): Generator<Candidate> {
  if (!tokens[index]) return;
  const token = { from: tokens[index].from, to: tokens[index].to };
  const written = scene.textOf(token);
  // A backslash that escapes nothing was most likely meant as itself, as in a path.
  if (written === "\\") yield respelt({ ...token, to: token.from }, written, COSTS.misspelling);
  if (!startsWord(written) && token.from !== scene.at) return;
  const endsLine = scene.endsLine(token.to);
  const isCut =
    token.from === scene.at && scene.end === scene.at && (endsLine || !startsWord(written));
  const least =
    COSTS.misspelling + (scene.bench.lexicon.isLiteral(written) ? COSTS.otherLiteral : 0);
  for (const offer of scene.outlookAfter({ from: token.from, pieces: [] }).offers) {
    const { text } = offer;
    const changes =
      isCut && text.toLowerCase().startsWith(written.toLowerCase()) ? 0 : distance(written, text);
    // The nearest is tried first.
    const cost = least + changes / 100;
    if (changes <= text.length / 3 && !offer.isHole && text !== written)
      yield { ...token, pieces: [offer], cost, endsLine };
  }
}

/** Other space at the error: none, a plain one, a line break, or another indentation. */
function* spacings({ text, at, bench }: Scene): Generator<Candidate> {
  const [stray] = /^\s*/.exec(text.slice(at, lineEnd(text, at)))!;
  if (stray) yield { from: at, to: at + stray.length, pieces: [], cost: COSTS.indentation };
  if (stray && stray !== " ")
    yield respelt({ from: at, to: at + stray.length }, " ", COSTS.misspelling);
  const from = lineStart(text, at);
  const indent = indentAt(text, at);
  const to = from + indent.length;
  if (at > to)
    return yield respelt({ from: at, to: at }, lineBreakAt(text, at) + indent, COSTS.indentation);

  // Or the line has lost its first word.
  if (indent && bench.lexicon.hasBlocks) yield place(to - 1, COSTS.indentation, false);
  const above = text.slice(Math.max(0, from - LINES_ABOVE), from);
  const levels = (above.match(/^[ \t]*(?=\S)/gm) ?? []).reverse();
  const last = levels[0] ?? "";
  const deeper = last + (last.endsWith("\t") ? "\t" : "  ");
  for (const level of new Set(bench.lexicon.hasBlocks ? [...levels, deeper, ""] : [""]))
    if (level !== indent) yield respelt({ from, to }, level, COSTS.indentation);
}

export function respellings(scene: Scene): Candidate[] {
  return [...nearTokens(scene, misspellings), ...spacings(scene)];
}
