import type { Rope } from "../../editing/rope.js";
import type { Entry, Fixes } from "../repair/fixes.js";
import { branch, grouped, inRule, joined, leaf, marked, type Subtree } from "./subtree.js";

/** Where in the mended text a mend took some text out, or supplied a token. */
interface Mark {
  readonly from: number;
  readonly to: number;
  readonly entry: Entry;
  /** Of the token. */
  readonly name?: string;
}

/** A branch of the mended tree that is being made anew. */
interface Frame {
  readonly subtree: Subtree;
  readonly parts: Subtree[];
  next: number;
}

function marksOf(entry: Entry): Mark[] {
  let at = entry.start;
  const supplied = entry.pieces.flatMap(({ text, name }) => {
    const mark = { from: at, to: (at += text.length), entry, name };
    return name ? [mark] : [];
  });
  return [{ from: entry.start, to: entry.start, entry }, ...supplied];
}

/** What is only taken out stands between nodes, and all else in the node that it is a part of. */
function standsApart({ name, entry }: Mark): boolean {
  return !name && entry.pieces.every(({ text }) => !text.trim());
}

/**
 * The outline of the real text, from that of the mended one. What a mend took out is an error, and
 * each token that it supplied a missing leaf. Subtrees that no mend touches are shared.
 */
export function realOutline(root: Subtree, fixes: Fixes, text: Rope): Subtree {
  const marks = fixes.entries.flatMap(marksOf);
  /** The real text and the mended one are covered up to here, and the marks before this index dealt with. */
  let at = 0;
  let mendedAt = 0;
  let next = 0;

  const cover = (
    parts: Subtree[],
    like: Pick<Subtree, "kind" | "name" | "style">,
    to: number,
  ): void => {
    if (to > at || like.kind === "unread")
      parts.push(leaf(like.kind, Math.max(0, to - at), like.name, like.style));
    at = Math.max(at, to);
  };

  const addMark = (parts: Subtree[]): void => {
    const { entry, name } = marks[next++]!;
    if (name) return void parts.push(leaf("error", 0, name));
    const kind = /\S/.test(text.slice(Math.max(entry.from, at), entry.to)) ? "error" : "space";
    cover(parts, { kind, name: "", style: undefined }, entry.to);
  };

  const realLeaf = (subtree: Subtree, end: number): Subtree[] => {
    const parts: Subtree[] = [];
    for (let mark; (mark = marks[next]) && mark.from < end;) {
      // A mend inside a token or a comment stays a part of it, but for the mark that ends it.
      const isInside = mark.from > mendedAt && subtree.kind !== "space";
      if (isInside && !(mark.name && (mark.to >= end || !subtree.whole))) next++;
      else {
        if (mark.from > mendedAt)
          cover(parts, subtree, mark.name ? mark.entry.to : mark.entry.from);
        addMark(parts);
      }
    }
    cover(parts, subtree, fixes.realEnd(end));
    return parts;
  };

  const frames: Frame[] = [{ subtree: root, parts: [], next: 0 }];
  const add = (parts: Subtree[], { kind, field }: Subtree): void => {
    const isGrouped = field !== undefined || kind === "group";
    for (const part of isGrouped ? grouped(parts, field) : parts) frames.at(-1)!.parts.push(part);
  };
  for (;;) {
    const frame = frames.at(-1)!;
    const part = frame.subtree.parts![frame.next++];
    if (!part && frames.length === 1) break;
    if (!part) {
      const { subtree, parts } = frames.pop()!;
      const { kind, name, marker } = subtree;
      add(kind === "rule" ? inRule(name, parts) : marker ? marked(parts, marker) : parts, subtree);
      continue;
    }
    for (let mark; (mark = marks[next]) && mark.from <= mendedAt && standsApart(mark);)
      addMark(frame.parts);
    const end = mendedAt + part.length;
    const isTouched = (marks[next]?.from ?? end) < end || fixes.realEnd(end) - at !== part.length;
    if (isTouched && part.parts) {
      frames.push({ subtree: part, parts: [], next: 0 });
      continue;
    }
    if (isTouched) add(realLeaf(part, end), part);
    else {
      frame.parts.push(part);
      at += part.length;
    }
    mendedAt = end;
  }
  const { parts } = frames[0]!;
  while (next < marks.length) addMark(parts);
  return branch("rule", "", joined(parts));
}
