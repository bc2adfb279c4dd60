// Text as bytes. A host can only encode UTF-8, so any other encoding is learnt from its decoder.
import type { TextEncoding } from "../core/inverses.js";
import type { Output } from "./output.js";

export interface Encoder {
  /** How many bytes a text takes, or -1 if it cannot be encoded. */
  readonly measure: (text: string) => number;
  /** Adds a text of that size. */
  readonly put: (out: Output, text: string, size: number) => true;
}

function utf8Size(text: string): number {
  const { length } = text;
  let size = length;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) continue;
    size += code < 0x800 ? 1 : 2;
    if (code < 0xd800 || code > 0xdfff) continue;
    if (code > 0xdbff || text.charCodeAt(++i) >> 10 !== 0xdc00 >> 10) return -1;
  }
  return size;
}

/** From this length on, a call into the host is quicker than a loop. */
const LONG = 48;
let host: InstanceType<typeof TextEncoder> | undefined;

function putUtf8(out: Output, text: string, size: number): true {
  const units = out.reserve(size) as Uint8Array;
  let at = out.length;
  out.length += size;
  if (size >= LONG && typeof TextEncoder === "function") {
    (host ??= new TextEncoder()).encodeInto(text, units.subarray(at, at + size));
    return true;
  }
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      units[at++] = code;
      continue;
    }
    if (code >> 10 === 0xd800 >> 10) code = text.codePointAt(i++)!;
    const more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    units[at++] = (0xff80 >> more) | (code >> (6 * more));
    for (let shift = 6 * more; shift > 0;) units[at++] = 0x80 | ((code >> (shift -= 6)) & 0x3f);
  }
  return true;
}

function utf16Encoder(littleEndian: boolean): Encoder {
  return {
    measure: (text) => (utf8Size(text) < 0 ? -1 : 2 * text.length),
    put(out, text) {
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        out.put(littleEndian ? code : code >> 8);
        out.put(littleEndian ? code >> 8 : code);
      }
      return true;
    },
  };
}

/** For an encoding whose characters have one or two bytes, whatever comes before them. */
function tableEncoder({ read }: TextEncoding): Encoder {
  const table = new Map<string, Uint8Array>();
  const learn = (...codes: number[]): boolean => {
    const bytes = Uint8Array.from(codes);
    const char = read(bytes);
    if (char && !table.has(char)) table.set(char, bytes);
    return !!char;
  };
  let leads: number[] | undefined;
  const bytesOf = (char: string): Uint8Array | undefined => {
    leads ??= Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
    // Pairs are many, so they are learnt only as far as they are needed.
    while (!table.has(char) && leads.length) {
      const lead = leads.shift()!;
      for (let trail = 0x40; trail <= 0xff; trail++) learn(lead, trail);
    }
    return table.get(char);
  };
  return {
    measure(text) {
      let size = 0;
      for (const char of text) size += bytesOf(char)?.length ?? NaN;
      return size >= 0 ? size : -1;
    },
    put(out, text) {
      for (const char of text) out.putAll(bytesOf(char)!);
      return true;
    },
  };
}

/** Kept by name, so that all the strings of one encoding have one measure. */
let encoders: Map<string, Encoder> | undefined;

export function encoderOf(decoder: TextEncoding): Encoder {
  const { encoding } = decoder;
  encoders ??= new Map([["utf-8", { measure: utf8Size, put: putUtf8 }]]);
  if (!encoders.has(encoding)) {
    const isUtf16 = encoding.startsWith("utf-16");
    encoders.set(encoding, isUtf16 ? utf16Encoder(encoding === "utf-16le") : tableEncoder(decoder));
  }
  return encoders.get(encoding)!;
}
