import { concat, type Codec } from "./codec.js";

/**
 * The length of the character at an offset, or minus the length of the invalid bytes there. Either
 * may reach past the end, which means that the bytes so far are the start of a character.
 */
type Measure = (bytes: Uint8Array, at: number) => number;

function measureUtf8(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates and what is past U+10FFFF.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let n = 1; n < length && at + n < bytes.length; n++, low = 0x80, high = 0xbf) {
    if (bytes[at + n]! < low || bytes[at + n]! > high) return -n;
  }
  return length;
}

/** Reads a code unit of `size` bytes; -1 if the input ends first. */
function unitAt(bytes: Uint8Array, at: number, size: number, little: boolean): number {
  if (at + size > bytes.length) return -1;
  let unit = 0;
  for (let n = 0; n < size; n++) unit = unit * 256 + bytes[at + (little ? size - 1 - n : n)]!;
  return unit;
}

function measureUtf16(little: boolean): Measure {
  return (bytes, at) => {
    const unit = unitAt(bytes, at, 2, little);
    if (unit < 0xd800 || unit > 0xdfff) return 2;
    const next = unitAt(bytes, at + 2, 2, little);
    return unit < 0xdc00 && (next < 0 || (next >= 0xdc00 && next <= 0xdfff)) ? 4 : -2;
  };
}

function measureUtf32(little: boolean): Measure {
  return (bytes, at) => {
    const unit = unitAt(bytes, at, 4, little);
    return unit > 0x10ffff || (unit >= 0xd800 && unit <= 0xdfff) ? -4 : 4;
  };
}

/** `TextDecoder` has no UTF-32. */
function convertUtf32(bytes: Uint8Array, little: boolean): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const block: number[] = [];
    for (; at < bytes.length && block.length < 4096; at += 4) {
      block.push(unitAt(bytes, at, 4, little));
    }
    text += String.fromCodePoint(...block);
  }
  return text;
}

/** Where the last character of well-formed UTF-8 starts. */
function lastUtf8Start(bytes: Uint8Array): number {
  let at = Math.max(bytes.length - 1, 0);
  while (at > 0 && at > bytes.length - 4 && (bytes[at]! & 0xc0) === 0x80) at--;
  return at;
}

/** A codec for `utf-8`, or for `utf-16` or `utf-32` with `le` or `be`. */
export function unicodeCodec(encoding: string): Codec {
  const little = encoding.endsWith("le");
  const utf8 = encoding === "utf-8";
  const utf32 = encoding.startsWith("utf-32");
  const measure = utf8 ? measureUtf8 : (utf32 ? measureUtf32 : measureUtf16)(little);
  const native = utf32 ? undefined : new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const convert = (bytes: Uint8Array): string =>
    native ? native.decode(bytes) : convertUtf32(bytes, little);

  /** Where the whole, valid characters from `at` end. */
  const validEnd = (bytes: Uint8Array, at: number): number => {
    while (at < bytes.length) {
      const length = measure(bytes, at);
      if (length < 0 || at + length > bytes.length) break;
      at += length;
    }
    return at;
  };

  let held: Uint8Array = new Uint8Array();
  let offset = 0;
  return (chunk, last) => {
    const bytes = concat(held, chunk);
    // The native decoder checks UTF-8 far faster, so all of it is walked only once that has failed.
    let end = validEnd(bytes, utf8 ? lastUtf8Start(bytes) : 0);
    let text: string;
    try {
      text = convert(bytes.subarray(0, end));
    } catch {
      end = validEnd(bytes, 0);
      text = convert(bytes.subarray(0, end));
    }
    offset += end;
    const length = end < bytes.length ? measure(bytes, end) : 0;
    // A copy, as the caller may fill its buffer again.
    held = new Uint8Array(bytes.subarray(end, end + Math.abs(length)));
    if (!length || (length > 0 && !last)) return { text };
    return { text, invalid: { offset, bytes: [...held], truncated: length > 0 } };
  };
}
