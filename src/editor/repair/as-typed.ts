// Lays a mend out as a person would type it.
import type { Extent } from "../../core/extent.js";
import { startsWord } from "../../core/words.js";
import type { Change, Piece } from "./fixes.js";
import { indentAt, lineBreakAt, lineEnd, linesBelow } from "./lines.js";
import type { Candidate, Scene } from "./scene.js";
import { spaced } from "./spacing.js";

/** Whether a bracket spans lines as a block does. `f(a,⏎ b` does not, as its opener has company. */
function isBlock(scene: Scene, opener: Extent, at: number): boolean {
  const { text } = scene;
  if (opener.from >= at || lineEnd(text, opener.from) >= at) return false;
  return startsWord(scene.textOf(opener)) || scene.endsLine(opener.to);
}

/** The end of a line, and of the comments below it that are indented further than `depth`. */
function blockEnd(scene: Scene, at: number, depth: number): number {
  const { text } = scene;
  const next = scene.tokenAfter(at);
  let end = lineEnd(text, at);
  for (const line of linesBelow(text, end, next - 1)) {
    if (indentAt(text, line).length <= depth) break;
    end = lineEnd(text, line);
  }
  return end;
}

/** A change as a person would type it. The grammar may not allow that space, so it must be tried. */
export function asTyped(scene: Scene, candidate: Candidate): Change {
  const { text } = scene;
  const { pieces, endsLine } = candidate;
  const [first] = pieces;
  let { from, to } = candidate;
  const ownsLine = ({ closes }: Piece): boolean =>
    !!endsLine && !!closes && isBlock(scene, closes, candidate.from);
  const clings =
    endsLine ||
    !(
      first?.isHole ||
      startsWord(first?.text ?? "") ||
      scene.bench.lexicon.openers.has(first?.text ?? "")
    );
  if (first?.name && from === to && clings) {
    const previous = scene.tokensBefore(from).at(-1);
    if (previous && previous.to < from && /^[ \t]+$/.test(text.slice(previous.to, from)))
      from = to = previous.to;
    if (ownsLine(first))
      from = to = blockEnd(scene, from, indentAt(text, first.closes!.from).length);
  }
  return spaced(text, { from, to, pieces }, (piece, before) => {
    if (ownsLine(piece)) return lineBreakAt(text, from) + indentAt(text, piece.closes!.from);
    return startsWord(piece.text) && piece.name && /[^\s([{.]$/.test(before) ? " " : "";
  });
}
