// Keys, labels and numbers are short, and come again and again, so recent ones are kept. Besides
// being made once, a word is then hashed once as a key.

/** Three 32-bit numbers hold a word of this many bytes. */
export const MAX_WORD = 12;
const HASH_BITS = 12;

/** By a hash. Each word has a row of four in `numbers`: its length, and the three that hold it. */
let recent: { words: string[]; numbers: Int32Array } | undefined;
/** For each length, an array of that many codes. */
let codesOfLength: number[][] | undefined;

function newWord(input: Uint8Array, start: number, size: number): string {
  const codes = ((codesOfLength ??= [])[size] ??= Array.from({ length: size }, () => 0));
  for (let i = 0; i < size; i++) codes[i] = input[start + i]!;
  return String.fromCharCode.apply(undefined, codes);
}

function fourAt(input: Uint8Array, at: number): number {
  return input[at]! | (input[at + 1]! << 8) | (input[at + 2]! << 16) | (input[at + 3]! << 24);
}

/** From one to `MAX_WORD` bytes as text, if they are ASCII. */
export function asciiWord(input: Uint8Array, start: number, size: number): string | undefined {
  // These may overlap, and between them hold every byte. That needs no loop.
  const short = size < 4;
  const first = short ? input[start]! : fourAt(input, start);
  const middle = short ? input[start + (size >> 1)]! : fourAt(input, start + (size >> 1) - 2);
  const last = short ? input[start + size - 1]! : fourAt(input, start + size - 4);
  if ((first | middle | last) & 0x80808080) return undefined;

  const { words, numbers } = (recent ??= {
    words: new Array<string>(1 << HASH_BITS).fill(""),
    numbers: new Int32Array(4 << HASH_BITS),
  });
  const mixed = Math.imul(first + size, 31) + Math.imul(middle, 257) + last;
  const hash = Math.imul(mixed, 0x9e3779b1) >>> (32 - HASH_BITS);
  const row = hash * 4;
  const known =
    numbers[row] === size &&
    numbers[row + 1] === first &&
    numbers[row + 2] === middle &&
    numbers[row + 3] === last;
  if (!known) {
    words[hash] = newWord(input, start, size);
    numbers[row] = size;
    numbers[row + 1] = first;
    numbers[row + 2] = middle;
    numbers[row + 3] = last;
  }
  return words[hash];
}
