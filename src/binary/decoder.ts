import { demandString } from "../core/arguments.js";
import { legacyCodec } from "../decode/legacy.js";
import { GrammarError } from "../core/errors.js";
import { quote } from "../core/quote.js";

/** Reads whole fields of text in one encoding. */
export interface FieldDecoder {
  readonly encoding: string;
  /** Gives nothing if the bytes are invalid. */
  read(bytes: Uint8Array): string | undefined;
}

function unicodeReader(encoding: string): FieldDecoder["read"] {
  // A U+FEFF in a field is data.
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch (error) {
      // Anything else, such as a stack overflow, says nothing about the bytes.
      if ((error as Error).name !== "TypeError") throw error;
      return undefined;
    }
  };
}

function legacyReader(encoding: string): FieldDecoder["read"] {
  let codec = legacyCodec(encoding);
  return (bytes) => {
    const { text, invalid } = codec(bytes, true);
    if (!invalid) return text;
    // It has stopped inside a character, which must not run into the next field.
    codec = legacyCodec(encoding);
    return undefined;
  };
}

/** Kept by label, because a `TextDecoder` is slow to make. */
let decoders: Map<string, FieldDecoder> | undefined;

export function decoderFor(label: string, caller: string): FieldDecoder {
  demandString(label, caller + "'s encoding");
  let decoder = decoders?.get(label);
  if (decoder) return decoder;
  try {
    const { encoding } = new TextDecoder(label);
    const reader = encoding.startsWith("utf") ? unicodeReader : legacyReader;
    decoder = { encoding, read: reader(encoding) };
  } catch {
    throw new GrammarError(`${caller} does not know the encoding ${quote(label)}`);
  }
  (decoders ??= new Map()).set(label, decoder);
  return decoder;
}
