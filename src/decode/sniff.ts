import { demand } from "../core/errors.js";
import { standardName } from "./labels.js";

/** The standard name of an encoding that a whole text may be in. */
export function encodingNamed(label: string): string {
  const name = /^utf-32[lb]e$/i.exec(label)?.[0].toLowerCase() ?? standardName(label);
  demand(name, `${JSON.stringify(label)} is not a known encoding`);
  return name;
}

/** What the first bytes say: an encoding with the length of its mark, which may be 0, or nothing. */
export type Sniffed = { encoding?: string; mark: number };

/** Reads the byte-order mark. Gives `undefined` while more bytes could change the answer. */
export function sniffMark(head: Uint8Array, last: boolean): Sniffed | undefined {
  const marks: [string, number[]][] = [
    ["utf-8", [0xef, 0xbb, 0xbf]],
    ["utf-32le", [0xff, 0xfe, 0, 0]],
    ["utf-32be", [0, 0, 0xfe, 0xff]],
    ["utf-16le", [0xff, 0xfe]],
    ["utf-16be", [0xfe, 0xff]],
  ];
  for (const [encoding, mark] of marks) {
    if (mark.some((byte, at) => at < head.length && head[at] !== byte)) continue;
    if (head.length >= mark.length) return { encoding, mark: mark.length };
    if (!last) return undefined;
  }
  return { mark: 0 };
}

/**
 * Tells UTF-16 or UTF-32 that has no mark. It is often valid UTF-8 too, and would be misread in
 * silence. The sign is that the first 16 bytes (8 in a shorter input) are all Latin-1 characters
 * padded with zeros. Gives `undefined` while more bytes could change the answer.
 */
export function sniffUnmarked(head: Uint8Array, last: boolean): Sniffed | undefined {
  const layouts: [encoding: string, size: number, lowByte: number][] = [
    ["utf-16le", 2, 0],
    ["utf-16be", 2, 1],
    ["utf-32le", 4, 0],
    ["utf-32be", 4, 3],
  ];
  const sample = head.subarray(0, 16);
  for (const [encoding, size, lowByte] of layouts) {
    if (sample.some((byte, at) => (at % size === lowByte) === !byte)) continue;
    if (sample.length < 16 && !last) return undefined;
    if (sample.length >= 8 && sample.length % size === 0) return { encoding, mark: 0 };
  }
  return { mark: 0 };
}
