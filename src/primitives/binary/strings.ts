import { demandString } from "../../core/arguments.js";
import { demand, GrammarError } from "../../core/errors.js";
import { expecting, rejectAt } from "../../core/failure.js";
import { withCount } from "../../core/kernel/count.js";
import { failShort } from "../../core/kernel/field.js";
import { primitive } from "../../core/kernel/primitive.js";
import { quote } from "../../core/quote.js";
import { BYTES, type State } from "../../core/state.js";
import type { Parser } from "../../core/types.js";
import { fixed } from "./fixed.js";

type Decoder = InstanceType<typeof TextDecoder>;

/** Kept by label, because `chain(encoded)` makes a parser for each string that it reads. */
let decoders: Map<string, Decoder> | undefined;

function decoderFor(label: string, caller: string): Decoder {
  demandString(label, caller + "'s encoding");
  let decoder = decoders?.get(label);
  if (decoder) return decoder;
  try {
    // A U+FEFF in a field is data. Other encodings have none, and there the flag makes some
    // versions of Node drop a leading 0xff.
    const ignoreBOM = new TextDecoder(label).encoding.startsWith("utf");
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM });
  } catch {
    throw new GrammarError(`${caller} does not know the encoding ${quote(label)}`);
  }
  (decoders ??= new Map()).set(label, decoder);
  return decoder;
}

/** Up to this length, a loop over ASCII is faster than a call into `TextDecoder`. */
const MAX_SHORT = 32;

function shortAscii(input: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > MAX_SHORT) return undefined;
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++)
    if ((codes[at - start] = input[at]!) > 0x7f) return undefined;
  return String.fromCharCode(...codes);
}

function decodeAt(state: State, decoder: Decoder, start: number, end: number): string | undefined {
  const input = state.input as Uint8Array;
  try {
    const short = decoder.encoding === "utf-8" ? shortAscii(input, start, end) : undefined;
    return short ?? decoder.decode(input.subarray(start, end));
  } catch (error) {
    // Anything else, such as a stack overflow, says nothing about the bytes.
    if ((error as Error).name !== "TypeError") throw error;
    return rejectAt(state, `text is not valid ${decoder.encoding}`, start, end);
  }
}

/**
 * Reads `count` bytes as text, in any encoding that `TextDecoder` knows. Bytes that are not valid
 * in it are rejected.
 *
 * @example
 * encoded(3).parseOrThrow(Uint8Array.of(0x68, 0xc3, 0xa9)); // => "hé"
 * encoded(2, "utf-16le").parseOrThrow(Uint8Array.of(0xe9, 0)); // => "é"
 */
export function encoded(count: number | bigint, encoding = "utf-8"): Parser<string, Uint8Array> {
  const decoder = decoderFor(encoding, "encoded");
  return withCount(count, "encoded", (size) => {
    const like = (): RegExp => new RegExp(`[ -~]{${size}}`);
    return fixed("encoded", size, (state, at) => decodeAt(state, decoder, at, at + size), like);
  });
}

/**
 * Reads text up to a zero byte, which is consumed and left out.
 *
 * @example
 * cstring().parseOrThrow(Uint8Array.of(0x68, 0x69, 0)); // => "hi"
 */
export function cstring(encoding = "utf-8"): Parser<string, Uint8Array> {
  const decoder = decoderFor(encoding, "cstring");
  demand(
    !decoder.encoding.startsWith("utf-16"),
    "cstring cannot read UTF-16, which has zero bytes",
  );
  const missing = expecting("zero-terminated string");
  const unfinished = expecting("0x00");
  const like = (): RegExp => /[ -~]*\0/;
  return primitive({ name: "cstring", reads: BYTES, empty: false, like }, (state, at) => {
    const end = (state.input as Uint8Array).indexOf(0, at);
    if (end < 0) return failShort(state, state.length, at < state.length ? unfinished : missing);
    state.end = end + 1;
    return decodeAt(state, decoder, at, end);
  });
}
