// Where an editor marks an error. Its `span` is where the parse stopped, which may be lines later.
import type { Extent } from "../core/extent.js";
import type { Diagnostic, Warning } from "../core/results.js";
import type { Rope } from "../editing/rope.js";
import { Document } from "./document.js";
import { trimmed } from "./repair/lines.js";
import type { SyntaxDocument } from "./types.js";

/** How far on each side of a mark's edge is read to find the character that holds it. */
const MAX_CHARACTER = 32;

/** The edges of the character, as a reader counts them, that holds an offset. A flag is one. */
function characterAt(text: Rope, offset: number): Extent {
  const start = Math.max(0, offset - MAX_CHARACTER);
  const near = text.slice(start, Math.min(text.length, offset + MAX_CHARACTER));
  const found =
    /[^\0-~]/.test(near) && Intl.Segmenter
      ? new Intl.Segmenter().segment(near).containing(offset - start)
      : undefined;
  const from = found ? start + found.index : offset;
  return { from, to: from + (found?.segment.length ?? 1) };
}

function tokenBefore(document: SyntaxDocument, offset: number): Extent | undefined {
  for (let to = offset; to > 0;) {
    const { kind, from } = document.nodeAt(to - 1);
    if (kind !== "space" && kind !== "comment") return { from, to };
    to = from;
  }
  return undefined;
}

function placeOfMend(
  document: SyntaxDocument,
  text: Rope,
  { hole, fix }: Diagnostic,
): Extent | undefined {
  if (hole) {
    const { offset } = hole;
    // The hole may stand in place of some text, which is then what is wrong.
    const before = offset > 0 ? document.nodeAt(offset - 1) : undefined;
    return { from: before?.kind === "error" ? before.from : offset, to: offset };
  }
  if (!fix) return undefined;
  const isReplaced = fix.insert.trim()
    ? /\S/.test(text.slice(fix.from, fix.to))
    : fix.from < fix.to;
  return isReplaced ? fix : tokenBefore(document, fix.from);
}

/**
 * Where an error is mended: at its hole, on what its fix replaces, or on the token that its fix follows.
 * A warning, or an error with no mend, is marked on its span.
 */
export function rangeOfError(document: SyntaxDocument, error: Diagnostic | Warning): Extent {
  const { text } = Document.builderOf(document);
  const mended = error.kind === "warning" ? undefined : placeOfMend(document, text, error);
  const { from, to } = mended
    ? (trimmed(text, mended.from, mended.to) ?? { from: mended.from, to: mended.to })
    : { from: error.span.start.offset, to: error.span.end.offset };
  if (from === to) return { from, to };
  return { from: characterAt(text, from).from, to: characterAt(text, to - 1).to };
}
