import { showArgument } from "../core/arguments.js";
import type { TextEdit } from "../core/results.js";

export function checkOffset(offset: number, length: number, caller: string, name: string): void {
  if (Number.isInteger(offset) && offset >= 0 && offset <= length) return;
  throw new RangeError(
    `${caller} needs an offset from 0 to ${length} as ${name}, but got ${showArgument(offset)}`,
  );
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
