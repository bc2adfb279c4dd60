// Strings from bytes. A call into `TextDecoder` costs as much as a hundred bytes of copying, and most
// strings in binary formats are shorter than that, so those that are ASCII take other ways.
import type { Local, State } from "../core/state.js";
import { converterOf, type Convert } from "../decode/whole.js";
import { rawBytes } from "./input.js";
import { looseAscii, PAGE } from "./loose-ascii.js";
import { bytesAt, viewOf } from "./view.js";
import { asciiWord, MAX_WORD } from "./words.js";

let utf8: Convert | undefined;
let utf16: Convert | undefined;

/** It reads four bytes at a time. The last four may overlap those before. */
function isAscii(state: State, start: number, end: number): boolean {
  const view = viewOf(state);
  let bits = 0;
  if (end - start < 4) for (let at = start; at < end; at++) bits |= view.getUint8(at);
  else {
    bits = view.getInt32(end - 4, true);
    for (let at = start; at < end - 4; at += 4) bits |= view.getInt32(at, true);
  }
  return (bits & 0x80808080) === 0;
}

/** Bytes as the characters of those codes. `TextDecoder`'s "latin1" is another encoding. */
export function latin1(state: State, start: number, end: number): string {
  const bytes = rawBytes(state).subarray(start, end);
  if (isAscii(state, start, end)) return (utf8 ??= converterOf("utf-8"))(bytes);
  return (utf16 ??= converterOf("utf-16le"))(new Uint8Array(new Uint16Array(bytes).buffer));
}

/** Past this length, checking for ASCII costs more than a call into `TextDecoder`. */
const MAX_SLICED = 256;

/** Some of the input as text, right where that is ASCII. Strings are sliced from it. */
interface Page {
  start: number;
  end: number;
  text: string;
  /** Where the last string that it did not hold ended. */
  missed: number;
}

interface PageLocal extends Local {
  page?: Page;
}

function turn(page: Page, state: State, start: number): void {
  const end = Math.min(start + PAGE, state.input.length);
  page.text = looseAscii(bytesAt(state, start, end));
  page.start = start;
  page.missed = page.end = end;
}

function fromPage(state: State, start: number, end: number): string | undefined {
  const local: PageLocal = state.local;
  const page = (local.page ??= { start: 0, end: 0, text: "", missed: -PAGE });
  if (start < page.start || end > page.end) {
    // A page pays only where such strings lie close together.
    const close = Math.abs(start - page.missed) < PAGE / 16;
    page.missed = end;
    if (!close) return undefined;
    turn(page, state, start);
  }
  return page.text.slice(start - page.start, end - page.start);
}

/** Some bytes of the input as text, if they are ASCII and there is a quick way. */
export function quickAscii(state: State, start: number, end: number): string | undefined {
  const input = rawBytes(state);
  const size = end - start;
  if (size === 0) return "";
  if (size === 1 && input[start]! < 0x80) return String.fromCharCode(input[start]!);
  if (size <= MAX_WORD) return asciiWord(input, start, size);
  return size <= MAX_SLICED && isAscii(state, start, end) ? fromPage(state, start, end) : undefined;
}

/** Some bytes of the input as the characters of those codes. */
export function textOf(state: State, start: number, end: number): string {
  return quickAscii(state, start, end) ?? latin1(state, start, end);
}
