import type { Random } from "./random.js";

/** The characters that pass a test, in tiers: the more readable, the more often they are drawn. */
export type Alphabet = readonly (readonly string[])[];

const FOUND_BY_SEARCH = 64;

function between(from: number, to: number): string[] {
  return Array.from({ length: to - from + 1 }, (_, index) => String.fromCodePoint(from + index));
}

/** With `bytes`, each character stands for the byte with its code. */
export function alphabetOf(test: (char: string) => boolean, bytes: boolean): Alphabet {
  const candidates = bytes
    ? [between(0, 0xff)]
    : [
        [..."abcdefghijklmnopqrstuvwxyz0123456789 "],
        [...between(0x20, 0x7e), "\n"],
        [..."\t\n\réÉßñλΩжЖ中あ٣€😀"],
      ];
  const tiers = candidates.map((tier) => tier.filter(test)).filter(({ length }) => length);
  if (tiers.length) return tiers;
  const found: string[] = [];
  const last = bytes ? 0xff : 0x10ffff;
  // Past the first find, the search goes on only through that neighbourhood.
  for (let code = 0, end = last; code <= end && found.length < FOUND_BY_SEARCH; code++) {
    const char = String.fromCodePoint(code);
    if (test(char) && found.push(char) === 1) end = Math.min(code + 256, last);
  }
  return [found];
}

export function drawFrom(alphabet: Alphabet, random: Random): string | undefined {
  let tier = 0;
  while (tier + 1 < alphabet.length && random.chance(0.3)) tier++;
  return random.pick(alphabet[tier]!);
}
