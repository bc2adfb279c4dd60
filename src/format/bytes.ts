import type { Excerpt } from "./rows.js";

const PER_ROW = 16;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");

/** The column of a row's nth byte. An extra space parts the two halves. */
const columnOf = (n: number): number => 3 * n + +(n >= PER_ROW / 2);

/** A hex dump: the offset, sixteen bytes, and the same bytes as ASCII. */
export function bytesExcerpt(bytes: Uint8Array, start: number, end: number): Excerpt {
  const lastByte = Math.max(start, end - 1);
  const first = Math.floor(start / PER_ROW);
  const last = Math.floor(lastByte / PER_ROW);
  return {
    first,
    last,
    row(index) {
      const offset = index * PER_ROW;
      if (index > last && offset >= bytes.length) return undefined;
      let digits = "";
      let ascii = "";
      bytes.subarray(offset, offset + PER_ROW).forEach((byte, n) => {
        digits = digits.padEnd(columnOf(n)) + hex(byte, 2);
        ascii += byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ".";
      });
      const from = columnOf(Math.max(start - offset, 0));
      const to = columnOf(Math.min(lastByte - offset, PER_ROW - 1)) + 2;
      return {
        label: hex(offset, 8),
        text: ascii && digits.padEnd(columnOf(PER_ROW) + 1) + ascii,
        carets: index >= first && index <= last ? [from, to - from] : undefined,
      };
    },
  };
}
