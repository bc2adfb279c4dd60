/*
 * A long item is often one run of a loop such as `[^\n]*`. While only more of that run arrives, the
 * loop would touch the end again, so no attempt is needed. A 10 MB line is then parsed just once.
 */
import { endsInHighSurrogate } from "../chunks.js";
import { partialSource } from "./partial.js";
import { changesFlags, readPieces, type Piece } from "./pieces.js";

/** Bounds the extra matching, and the stack that it may use. */
const MAX_SCANNED = 262_144;

/** The greedy loops of one character that are not inside another loop. */
function loopsOf(branches: Piece["branches"]): Piece[] {
  return branches.flat().flatMap((piece) => {
    const { kind, max, quantifier } = piece;
    if (kind === "group") return max === 1 && !changesFlags(piece) ? loopsOf(piece.branches) : [];
    return kind === "character" && max === Infinity && !quantifier.endsWith("?") ? [piece] : [];
  });
}

/** For a pattern that touches the end of `text`: a test for chunks that would not change that. */
export function stallOf(
  text: string,
  regexp: RegExp,
  at: number,
): ((chunk: string) => boolean) | undefined {
  const pieces = readPieces(regexp);
  const loops = loopsOf(pieces);
  if (!loops.length || text.length - at > MAX_SCANNED) return undefined;
  const partial = new RegExp(partialSource(pieces, loops), regexp.flags);
  partial.lastIndex = at;
  const groups = partial.exec(text + "\0")?.groups;
  const loop = loops.find((_, index) => groups?.[`loop${index}`] !== undefined);
  if (!loop) return undefined;
  const run = new RegExp(loop.source + "*", regexp.flags);
  return (chunk) => {
    if (chunk.length > MAX_SCANNED || endsInHighSurrogate(chunk)) return false;
    run.lastIndex = 0;
    return run.test(chunk) && run.lastIndex === chunk.length;
  };
}
