// Whole texts in a Unicode encoding. The host's decoder is far faster, so it does the work where it
// can. But it never has the last word on whether bytes are invalid: it throws for other reasons too.
import { formOf, textIn, validEnd } from "./forms.js";
import { fromAnyBuffer, hostDecoder, unlessRefused } from "./host.js";

/** Gives the text of bytes that are known to be valid. A U+FEFF is kept. */
export type Convert = (bytes: Uint8Array) => string;

/** Gives the text of any bytes, or nothing if they are invalid. A U+FEFF is kept. */
export type Read = (bytes: Uint8Array) => string | undefined;

/** The host's decoder, if it reads a sample rightly. `TextDecoder` has no UTF-32. */
function byHost(encoding: string, fatal: boolean): Convert | undefined {
  const samples: Record<string, number[]> = {
    "utf-8": [0xef, 0xbb, 0xbf, 0xc3, 0xa9],
    "utf-16le": [0xff, 0xfe, 0xe9, 0],
    "utf-16be": [0xfe, 0xff, 0, 0xe9],
  };
  const sample = samples[encoding];
  const decoder = sample && hostDecoder(encoding, { fatal, ignoreBOM: true });
  if (!decoder) return undefined;
  const read = (bytes: number[]): unknown =>
    unlessRefused(() => decoder.decode(Uint8Array.from(bytes)));
  if (fatal && read(sample.slice(0, -1)) !== undefined) return undefined;
  return read(sample) === "\ufeffé" ? fromAnyBuffer(decoder) : undefined;
}

function newConverter(encoding: string): Convert {
  const form = formOf(encoding);
  return byHost(encoding, false) ?? ((bytes) => textIn(form, bytes));
}

function newReader(encoding: string): Read {
  const form = formOf(encoding);
  const checkFirst: Read = (bytes) =>
    validEnd(form, bytes, 0) === bytes.length ? converterOf(encoding)(bytes) : undefined;
  const strict = byHost(encoding, true);
  if (!strict) return checkFirst;
  return (bytes) => {
    try {
      return strict(bytes);
    } catch {
      return checkFirst(bytes);
    }
  };
}

// Kept by encoding, because a `TextDecoder` is slow to make and to try out.
let converters: Record<string, Convert> | undefined;
let readers: Record<string, Read> | undefined;

export function converterOf(encoding: string): Convert {
  return ((converters ??= {})[encoding] ??= newConverter(encoding));
}

export function readerOf(encoding: string): Read {
  return ((readers ??= {})[encoding] ??= newReader(encoding));
}
