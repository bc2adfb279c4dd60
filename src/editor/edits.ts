import { showArgument } from "../core/arguments.js";
import type { TextEdit } from "../core/results.js";

export function checkOffset(offset: number, length: number, caller: string, name: string): void {
  if (Number.isInteger(offset) && offset >= 0 && offset <= length) return;
  throw new RangeError(
    `${caller} needs an offset from 0 to ${length} as ${name}, but got ${showArgument(offset)}`,
  );
}

export function checkRange(from: number, to: number, caller: string): void {
  if (typeof from === "number" && typeof to === "number" && from <= to) return;
  const given = `${showArgument(from)} and ${showArgument(to)}`;
  throw new RangeError(`${caller} needs offsets with from <= to, but got ${given}`);
}

/** Checks some edits, and puts them in an order in which each leaves the next one's offsets right. */
export function lastFirst(edits: readonly TextEdit[], length: number): TextEdit[] {
  for (const edit of edits) {
    if (typeof (edit as Partial<TextEdit> | undefined)?.insert !== "string")
      throw new TypeError("edit needs { from, to, insert }, with a string as insert");
    const { from, to } = edit;
    checkOffset(from, length, "edit", "from");
    checkOffset(to, length, "edit", "to");
    if (from > to) throw new RangeError(`edit needs from <= to, but got ${from} and ${to}`);
  }
  // Insertions at one offset keep the order in which they were given.
  const sorted = [...edits].sort((a, b) => a.from - b.from || a.to - b.to);
  sorted.forEach(({ from, to }, index) => {
    const last = sorted[index - 1];
    if (last && last.to > from)
      throw new RangeError(`the edits at ${last.from}-${last.to} and ${from}-${to} overlap`);
  });
  return sorted.reverse();
}

/** The least edit that turns one text into another, so that what they share is not parsed again. */
export function editBetween(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (from + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}
