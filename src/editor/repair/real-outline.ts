import { Rope } from "../../reuse/rope.js";
import { append, appendRule, leaf, rule, type Piece } from "../outline.js";
import { Fixes, type Entry } from "./fixes.js";

/** Whether a fix only takes text out, so that its error stands between nodes rather than in one. */
function isDeletion({ fix }: Entry): boolean {
  return !fix.insert.trim();
}

/**
 * The outline of the real text, from that of the mended one. What a fix inserted has no leaf, and
 * what it took out is an error.
 */
export function realOutline(root: Piece, fixes: Fixes, text: Rope): Piece {
  const { entries } = fixes;
  /** The real text up to here is covered, and the fixes before this index are dealt with. */
  let at = 0;
  let next = 0;

  const cover = (
    pieces: Piece[],
    like: Pick<Piece, "kind" | "name" | "style">,
    to: number,
  ): void => {
    if (to > at) append(pieces, leaf(like.kind, at, (at = to), like.name, like.style));
  };

  const addError = (pieces: Piece[]): void => {
    const { from, to } = entries[next++]!.fix;
    const kind = to > at && /\S/.test(text.slice(Math.max(from, at), to)) ? "error" : "space";
    cover(pieces, { kind, name: "", style: undefined }, to);
  };

  const addLeaf = (pieces: Piece[], piece: Piece): void => {
    // A fix inside a token, a comment or a hole stays a part of it.
    while (next < entries.length && entries[next]!.start < piece.to) {
      if (piece.kind !== "space") {
        next++;
        continue;
      }
      cover(pieces, piece, entries[next]!.fix.from);
      addError(pieces);
    }
    cover(pieces, piece, fixes.realEnd(piece.to));
  };

  const addAll = (pieces: Piece[], parts: readonly Piece[]): Piece[] => {
    for (const part of parts) {
      for (
        let entry;
        (entry = entries[next]) && entry.start <= part.from && (!part.pieces || isDeletion(entry));
      )
        addError(pieces);
      if (part.pieces) appendRule(pieces, part.name, addAll([], part.pieces));
      else addLeaf(pieces, part);
    }
    return pieces;
  };

  const pieces = addAll([], root.pieces!);
  while (next < entries.length) addError(pieces);
  return rule("", 0, text.length, pieces);
}
