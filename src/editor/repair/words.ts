// The grammar has not read what follows an error, so that is split by the look of the text.
import type { Extent } from "../../core/extent.js";
import { escapeRegExp } from "../../core/kinds/literal/literal.js";
import { startsWord, WORD_CHARACTER } from "../../core/words.js";
import type { Rope } from "../../editing/rope.js";

/** No token is looked for beyond this many units. */
const MAX_READ = 4000;

export type Splitter = (
  text: Pick<Rope, "length" | "slice">,
  from: number,
  count: number,
) => Extent[];

/** Splits text into strings, numbers, words, the grammar's own `symbols`, and single characters. */
export function splitter(symbols: readonly string[]): Splitter {
  const strings = ['"', "'", "`"].map((mark) => `${mark}(?:[^${mark}\\\\\\r\\n]|\\\\.)*${mark}`);
  const longest = [...symbols].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const number = `-?\\d(?:${WORD_CHARACTER}|\\.(?=\\d)|(?<=[eE])[+-])*`;
  const token = new RegExp(
    ['"""[^]*?"""', ...strings, number, WORD_CHARACTER + "+", ...longest, "\\S"].join("|"),
    "gu",
  );

  const split = (part: string, offset: number, count: number): Extent[] => {
    const tokens: Extent[] = [];
    token.lastIndex = 0;
    for (let match; tokens.length < count && (match = token.exec(part));) {
      tokens.push({ from: offset + match.index, to: offset + token.lastIndex });
    }
    return tokens;
  };
  return (text, from, count) => {
    for (let size = 32 * count; ; size *= 4) {
      const tokens = split(text.slice(from, from + size), from, count + 1);
      // One more token shows that the last was not cut off, though a string may have been.
      const enough =
        tokens.length > count &&
        !tokens.some(({ from, to }) => to - from < 3 && /["'`]/.test(text.slice(from, from + 1)));
      const exhausted = from + size >= text.length || (size >= MAX_READ && tokens.length > 0);
      if (enough || exhausted) return tokens.slice(0, count);
    }
  };
}

/** How many characters must be added, dropped, changed or swapped to turn one text into another. */
export function distance(first: string, second: string): number {
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  if (!startsWord(a) || !startsWord(b) || a.length > 40) return Math.max(a.length, b.length);
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = swapped
        ? older[j - 2]! + 1
        : previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(changed, previous[j]! + 1, row[j - 1]! + 1);
    }
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}
