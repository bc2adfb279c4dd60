import { demandOptionsOrIndex } from "../core/arguments.js";
import { kindOf } from "../core/execute.js";
import { BYTES } from "../core/state.js";
import { createDecoder } from "./decoder.js";
import { encodingNamed, sniffUnmarked } from "./sniff.js";

/** The options of `decode`. */
export interface DecodeOptions {
  /** The encoding to use if there is no byte-order mark and the bytes are not UTF-8. */
  fallback?: string | undefined;
  /** A file name or URL, carried into the error. */
  source?: string | undefined;
}

/**
 * Turns a file's bytes into text by their byte-order mark, else as UTF-8, and throws a `ParseError`
 * rather than replace what is invalid.
 *
 * @example
 * decode(Uint8Array.of(0xff, 0xfe, 0x68, 0, 0x69, 0)); // => "hi"
 * decode(Uint8Array.of(0x80, 0x35), { fallback: "windows-1252" }); // => "€5"
 */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): string {
  demandOptionsOrIndex(options, "decode");
  const { fallback, source } = options;
  if (kindOf(bytes) !== BYTES) throw new TypeError("decode needs a Uint8Array");
  const encoding = fallback === undefined ? undefined : encodingNamed(fallback);
  let result = createDecoder({ source })(bytes, true);
  if (result.error && encoding) {
    // A code page accepts any bytes, so it would hide UTF-16 that lacks a mark.
    const wide = sniffUnmarked(bytes, true)?.encoding;
    if (!wide || wide === encoding || encoding === "utf-8") {
      result = createDecoder({ encoding, source })(bytes, true);
    }
  }
  if (result.error) throw result.error;
  return result.text;
}
