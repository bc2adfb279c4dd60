// UTF-8, UTF-16 and UTF-32, read with no help from the host.

/** How one of them lays out a character. */
export interface Form {
  /**
   * The length of the character at an offset, or minus the length of the invalid bytes there. Either
   * may reach past the end, which means that the bytes so far are the start of a character.
   */
  measure(bytes: Uint8Array, at: number): number;
  /** The code point of a valid character of that length. */
  codePoint(bytes: Uint8Array, at: number, length: number): number;
}

function utf8(): Form {
  return {
    measure(bytes, at) {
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
    },
    codePoint(bytes, at, length) {
      let point = bytes[at]! & (0xff >> length);
      for (let n = 1; n < length; n++) point = (point << 6) | (bytes[at + n]! & 0x3f);
      return point;
    },
  };
}

/** Reads a code unit of `size` bytes; -1 if the input ends first. */
function unitAt(bytes: Uint8Array, at: number, size: number, little: boolean): number {
  if (at + size > bytes.length) return -1;
  let unit = 0;
  for (let n = 0; n < size; n++) unit = unit * 256 + bytes[at + (little ? size - 1 - n : n)]!;
  return unit;
}

function utf16(little: boolean): Form {
  return {
    measure(bytes, at) {
      const unit = unitAt(bytes, at, 2, little);
      if (unit < 0xd800 || unit > 0xdfff) return 2;
      const next = unitAt(bytes, at + 2, 2, little);
      return unit < 0xdc00 && (next < 0 || (next >= 0xdc00 && next <= 0xdfff)) ? 4 : -2;
    },
    codePoint(bytes, at, length) {
      const unit = unitAt(bytes, at, 2, little);
      if (length === 2) return unit;
      return 0x10000 + ((unit - 0xd800) << 10) + (unitAt(bytes, at + 2, 2, little) - 0xdc00);
    },
  };
}

function utf32(little: boolean): Form {
  return {
    measure(bytes, at) {
      const unit = unitAt(bytes, at, 4, little);
      return unit > 0x10ffff || (unit >= 0xd800 && unit <= 0xdfff) ? -4 : 4;
    },
    codePoint: (bytes, at) => unitAt(bytes, at, 4, little),
  };
}

/** The form of `utf-8`, or of `utf-16` or `utf-32` with `le` or `be`. */
export function formOf(encoding: string): Form {
  if (encoding === "utf-8") return utf8();
  return (encoding.startsWith("utf-16") ? utf16 : utf32)(encoding.endsWith("le"));
}

/** Where the whole, valid characters from `at` end. */
export function validEnd(form: Form, bytes: Uint8Array, at: number): number {
  while (at < bytes.length) {
    const length = form.measure(bytes, at);
    if (length < 0 || at + length > bytes.length) break;
    at += length;
  }
  return at;
}

/** How many characters are passed in one call. Arguments go on the stack, which may be small. */
const BLOCK = 1024;

/** The text of bytes that are known to be valid. */
export function textIn(form: Form, bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const block: number[] = [];
    while (at < bytes.length && block.length < BLOCK) {
      // Shared bytes may have changed since they were checked, and the loop must still end.
      const length = Math.abs(form.measure(bytes, at));
      block.push(form.codePoint(bytes, at, length));
      at += length;
    }
    text += String.fromCodePoint(...block);
  }
  return text;
}
