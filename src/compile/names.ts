// Names come again and again, and mostly end up as keys. A string that has been a key is found at
// once, but a new slice must first be hashed and looked up, which takes longer than reading it.
import { factsOfPattern } from "../regexp/facts.js";
import { includes, overlap, range } from "../regexp/ranges.js";

/** A longer slice points into the input, which a cache must not keep alive. */
const MAX_NAME = 12;
const NAMES = 1024;

/** Recent names, by a hash. Each has a row in `codes`: its length, and then its characters. */
let recent: { names: string[]; codes: Uint16Array } | undefined;
const ROW = 16;

/** Whether a pattern is for names: it can start with a letter, but unlike free text not with a space. */
export function readsNames(regexp: RegExp): boolean {
  const { first } = factsOfPattern(regexp);
  return overlap(first, range(97, 122)) && !includes(first, 32);
}

/** What `slice` gives, but the same string as before if it is known. */
export function nameAt(input: string, start: number, end: number): string {
  const size = end - start;
  if (size < 2 || size > MAX_NAME) return input.slice(start, end);
  const hash =
    (size * 961 +
      input.charCodeAt(start) * 31 +
      input.charCodeAt(start + (size >> 1)) * 131 +
      input.charCodeAt(end - 1) * 7) &
    (NAMES - 1);
  const { names, codes } = (recent ??= {
    names: new Array<string>(NAMES).fill(""),
    codes: new Uint16Array(NAMES * ROW),
  });
  const row = hash * ROW;
  let differs = codes[row]! ^ size;
  // The row is empty until it is whole, in case the stack runs out on the way.
  codes[row] = 0;
  for (let i = 0; i < size; i++) {
    const code = input.charCodeAt(start + i);
    differs |= codes[row + 1 + i]! ^ code;
    codes[row + 1 + i] = code;
  }
  if (differs) names[hash] = input.slice(start, end);
  codes[row] = size;
  return names[hash]!;
}
