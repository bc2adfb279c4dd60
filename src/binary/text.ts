// Strings from bytes. A call into `TextDecoder` costs as much as a hundred bytes of copying, and most
// strings in binary formats are shorter than that, so those that are ASCII take other ways.
import { viewOf } from "../core/kinds/field.js";
import type { State } from "../core/state.js";
import { bytesAt } from "./view.js";
import { asciiWord, MAX_WORD } from "./words.js";

interface Decoder {
  decode(bytes: Uint8Array | Uint16Array): string;
}

let utf8: Decoder | undefined;
let utf16: Decoder | undefined;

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
  const bytes = (state.input as Uint8Array).subarray(start, end);
  if (isAscii(state, start, end)) return (utf8 ??= new TextDecoder()).decode(bytes);
  return (utf16 ??= new TextDecoder("utf-16le")).decode(new Uint16Array(bytes));
}

/** Past this length, checking for ASCII costs more than a call into `TextDecoder`. */
const MAX_SLICED = 256;
/** A string that is kept holds on to its page, so a page is small. */
const PAGE = 2048;

/** Some of the input as text, without the top bit of each byte. Strings are sliced from it. */
interface Page {
  start: number;
  end: number;
  text: string;
  /** Where the last string that it did not hold ended. */
  missed: number;
}

const LOW_BITS = 0x7f7f7f7f;

let scratch: { bytes: Uint8Array; words: Int32Array } | undefined;

function turn(page: Page, state: State, start: number): void {
  if (!scratch) {
    const bytes = new Uint8Array(PAGE);
    scratch = { bytes, words: new Int32Array(bytes.buffer) };
  }
  const { bytes, words } = scratch;
  const size = Math.min(PAGE, state.input.length - start);
  bytes.set(bytesAt(state, start, start + size));
  for (let i = 0, count = (size + 3) >> 2; i < count; i += 4) {
    words[i]! &= LOW_BITS;
    words[i + 1]! &= LOW_BITS;
    words[i + 2]! &= LOW_BITS;
    words[i + 3]! &= LOW_BITS;
  }
  page.text = (utf8 ??= new TextDecoder()).decode(size === PAGE ? bytes : bytes.subarray(0, size));
  page.start = start;
  page.missed = page.end = start + size;
}

function fromPage(state: State, start: number, end: number): string | undefined {
  const page = (state.local.page ??= { start: 0, end: 0, text: "", missed: -PAGE }) as Page;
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
  const input = state.input as Uint8Array;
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
