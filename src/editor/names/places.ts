// Searches of a tree that make no nodes. They are loops, since a tree may be deeper than the stack.
import { isMissing, type Subtree } from "../tree/subtree.js";

/** A subtree, where it stands in one version of a document. */
export interface Place {
  readonly subtree: Subtree;
  readonly from: number;
  readonly to: number;
  readonly parent: Place | undefined;
}

/** The places below one, in order and outer ones first. What fails the test is passed over with all that is in it. */
export function placesIn(
  top: Place,
  test: (subtree: Subtree, from: number, to: number) => unknown,
  keep: (subtree: Subtree) => unknown,
): Place[] {
  const found: Place[] = [];
  const pending = [top];
  for (let parent; (parent = pending.pop());) {
    if (parent !== top && keep(parent.subtree)) found.push(parent);
    const { parts = [] } = parent.subtree;
    for (let i = parts.length - 1, { to } = parent; i >= 0; i--) {
      const subtree = parts[i]!;
      const from = to - subtree.length;
      if (test(subtree, from, to)) pending.push({ subtree, from, to, parent });
      to = from;
    }
  }
  return found;
}

/** The nearest place around one that passes a test, or else the root. */
export function around(place: Place, test: (subtree: Subtree) => boolean): Place {
  let outer = place.parent ?? place;
  while (outer.parent && !test(outer.subtree)) outer = outer.parent;
  return outer;
}

/** Whether its last token has not been typed yet. */
export function isUnfinished(subtree: Subtree): boolean {
  let last = subtree;
  while (last.hasError && last.parts?.length) last = last.parts.at(-1)!;
  return isMissing(last);
}

function leafAt(root: Place, offset: number): Place | undefined {
  const holds = (_: Subtree, from: number, to: number): boolean => from <= offset && offset < to;
  return placesIn(root, holds, ({ parts }) => !parts)[0];
}

/** From the end of the token before an offset to the start of the next. Inside a token, it is just the offset. */
export function gapAround(root: Place, offset: number): [from: number, to: number] {
  let from = offset;
  let to = offset;
  for (let leaf; (leaf = leafAt(root, from - 1)) && leaf.subtree.kind !== "token";)
    from = leaf.from;
  for (let leaf; (leaf = leafAt(root, to)) && leaf.subtree.kind !== "token";) to = leaf.to;
  return [from, to];
}
