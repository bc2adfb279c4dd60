import { demandString } from "../core/arguments.js";
import { GrammarError } from "../core/errors.js";
import { quote } from "../core/quote.js";
import type { Codec } from "../decode/codec.js";
import { standardName } from "../decode/labels.js";
import { legacyCodec } from "../decode/legacy.js";
import { readerOf, type Read } from "../decode/whole.js";

/** Reads whole fields of text in one encoding. */
export interface FieldDecoder {
  readonly encoding: string;
  readonly read: Read;
}

function legacyReader(encoding: string): Read {
  let idle: Codec | undefined;
  return (bytes) => {
    const codec = idle ?? legacyCodec(encoding);
    // One that fails or throws may stop inside a character, which must not run into the next field.
    idle = undefined;
    const { text, invalid } = codec(bytes, true);
    if (invalid) return undefined;
    idle = codec;
    return text;
  };
}

/** Kept by label, because a `TextDecoder` is slow to make. */
let decoders: Map<string, FieldDecoder> | undefined;

export function decoderFor(label: string, caller: string): FieldDecoder {
  demandString(label, caller + "'s encoding");
  let decoder = decoders?.get(label);
  if (decoder) return decoder;
  const encoding = standardName(label);
  if (!encoding) throw new GrammarError(`${caller} does not know the encoding ${quote(label)}`);
  decoder = { encoding, read: (encoding.startsWith("utf-") ? readerOf : legacyReader)(encoding) };
  (decoders ??= new Map()).set(label, decoder);
  return decoder;
}
