import { CONSUME, FAIL } from "../core/abilities.js";
import { withCount } from "../core/count.js";
import { demand } from "../core/errors.js";
import { expecting, rejectAt } from "../core/failure.js";
import { failShort } from "../core/kinds/field.js";
import { primitive } from "../core/kinds/primitive.js";
import { BYTES, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";
import { decoderFor, type FieldDecoder } from "./decoder.js";
import { fixed } from "./fixed.js";

/** Up to this length, a loop over ASCII is faster than a call into `TextDecoder`. */
const MAX_SHORT = 32;

function shortAscii(input: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > MAX_SHORT) return undefined;
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++)
    if ((codes[at - start] = input[at]!) > 0x7f) return undefined;
  return String.fromCharCode(...codes);
}

function decodeAt(
  state: State,
  decoder: FieldDecoder,
  start: number,
  end: number,
): string | undefined {
  const input = state.input as Uint8Array;
  return (
    (decoder.encoding === "utf-8" ? shortAscii(input, start, end) : undefined) ??
    decoder.read(input.subarray(start, end)) ??
    rejectAt(state, "invalid-encoding", `text is not valid ${decoder.encoding}`, start, end)
  );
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
export function cstring(this: NotAStep, encoding = "utf-8"): Parser<string, Uint8Array> {
  refuseAsStep(encoding, "cstring");
  const decoder = decoderFor(encoding, "cstring");
  demand(
    !decoder.encoding.startsWith("utf-16"),
    "cstring cannot read UTF-16, which has zero bytes",
  );
  const missing = expecting("zero-terminated string");
  const unfinished = expecting("0x00");
  const like = (): RegExp => /[ -~]*\0/;
  return primitive({ name: "cstring", reads: BYTES, can: CONSUME | FAIL, like }, (state, at) => {
    const end = (state.input as Uint8Array).indexOf(0, at);
    if (end < 0) return failShort(state, state.length, at < state.length ? unfinished : missing);
    state.end = end + 1;
    return decodeAt(state, decoder, at, end);
  });
}
