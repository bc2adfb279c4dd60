import { createDecoder, type Decoder } from "../decode/decoder.js";
import { GrammarError } from "../core/errors.js";
import { kindOf } from "../core/execute.js";
import { BYTES } from "../core/state.js";
import type { Chunks } from "./chunks.js";
import { checkOptions } from "./options.js";
import { PumpIterator } from "./pump-iterator.js";
import { DONE, HUNGRY, type Stage } from "./pump.js";

/** The options of `decodeStream`. */
export interface DecodeStreamOptions {
  /** The encoding of bytes that have no byte-order mark; UTF-8 by default. */
  encoding?: string | undefined;
  /** A file name or URL, carried into the error. */
  source?: string | undefined;
}

function decoderFor(options: DecodeStreamOptions): Decoder {
  checkOptions("decodeStream", options);
  try {
    return createDecoder(options);
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    throw new GrammarError(`the encoding of decodeStream: ${error.message}`);
  }
}

function decoding(decode: Decoder): Stage {
  let text = "";
  let error: Error | undefined;
  let ended = false;
  return {
    push(chunk) {
      if (kindOf(chunk) !== BYTES) throw new TypeError("a chunk to decode must be a Uint8Array");
      ({ text, error } = decode(chunk as Uint8Array, false));
    },
    end() {
      ended = true;
      ({ text, error } = decode(new Uint8Array(), true));
    },
    next() {
      const value = text;
      text = "";
      if (value) return value;
      if (error) throw error;
      return ended ? DONE : HUNGRY;
    },
  };
}

/**
 * Decodes chunks of bytes as `decode` does the whole. Invalid bytes throw a `ParseError`, after all
 * the text before them has been yielded.
 *
 * @example
 * const bytes = [Uint8Array.of(0x63, 0xc3), Uint8Array.of(0xa9)];
 * const letters: string[] = [];
 * for await (const each of parseStream(letter(), decodeStream(bytes))) letters.push(each);
 * letters; // => ["c", "é"]
 */
export function decodeStream(
  chunks: Chunks<Uint8Array>,
  options: DecodeStreamOptions = {},
): AsyncIterableIterator<string> {
  return new PumpIterator("decodeStream", chunks, decoding(decoderFor(options)));
}
