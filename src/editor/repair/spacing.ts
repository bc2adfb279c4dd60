// Puts space between the pieces of a change.
import { runTogether } from "../../core/words.js";
import type { Rope } from "../../editing/rope.js";
import type { Change, Piece } from "./fixes.js";

function space(text: string): Piece {
  return { text, name: "" };
}

/** A change with what `gap` gives before each piece, and a space wherever two words would run together. */
export function spaced(
  text: Rope,
  { from, to, pieces }: Change,
  gap: (piece: Piece, before: string) => string = () => "",
): Change {
  let before = text.slice(Math.max(0, from - 2), from);
  const all: Piece[] = [];
  for (const piece of pieces) {
    const lead = gap(piece, before) || (piece.name && runTogether(before, piece.text) ? " " : "");
    if (lead) all.push(space(lead));
    all.push(piece);
    before = piece.text;
  }
  if (runTogether(before, text.slice(to, to + 2))) all.push(space(" "));
  return { from, to, pieces: all };
}
