import type { Count } from "../combinators/counted/count.js";
import { countedUnits, type UnitReader } from "../combinators/counted/kind.js";
import { CONSUME, FAIL } from "../core/abilities.js";
import { demand } from "../core/errors.js";
import { expecting, rejectAt } from "../core/failure.js";
import { whileMatching } from "../core/input.js";
import { primitive } from "../core/kinds/primitive.js";
import { BYTES, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";
import { decoderFor, type FieldDecoder } from "./decoder.js";
import { failShort, lacks, rawBytes } from "./input.js";
import { quickAscii } from "./text.js";
import { bytesAt } from "./view.js";

function decodeAt(
  state: State,
  decoder: FieldDecoder,
  start: number,
  end: number,
): string | undefined {
  return (
    (decoder.encoding === "utf-8" ? quickAscii(state, start, end) : undefined) ??
    decoder.read(bytesAt(state, start, end)) ??
    rejectAt(state, "invalid-encoding", `text is not valid ${decoder.encoding}`, start, end)
  );
}

function readerOf(decoder: FieldDecoder): UnitReader {
  const read = (state: State, at: number, size: number): unknown => {
    if (lacks(state, at, size)) return undefined;
    state.end = at + size;
    return size === 0 ? "" : decodeAt(state, decoder, at, at + size);
  };
  return {
    name: "encoded",
    reads: BYTES,
    read,
    units: { type: "encoded", decoder },
    like: /[ -~]/,
    known: [],
  };
}

/** Kept by label, because `chain(encoded)` asks for a parser for each string that it reads. */
let readers: Map<string, UnitReader> | undefined;

/**
 * Reads `count` bytes as text, in UTF-8, UTF-16 or any other encoding that `TextDecoder` knows.
 * Bytes that are not valid in it are rejected.
 *
 * @example
 * encoded(3).parseOrThrow(Uint8Array.of(0x68, 0xc3, 0xa9)); // => "hé"
 * encoded(2, "utf-16le").parseOrThrow(Uint8Array.of(0xe9, 0)); // => "é"
 */
export function encoded(count: Count<Uint8Array>, encoding = "utf-8"): Parser<string, Uint8Array> {
  let reader = (readers ??= new Map<string, UnitReader>()).get(encoding);
  if (!reader) readers.set(encoding, (reader = readerOf(decoderFor(encoding, "encoded"))));
  return countedUnits(reader, count);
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
  const need = whileMatching(/[^\0]*/y);
  const spelling = { type: "cstring", decoder } as const;
  const facts = { name: "cstring", reads: BYTES, can: CONSUME | FAIL, like, spelling };
  return primitive(facts, (state, at) => {
    const input = rawBytes(state);
    const { length } = state;
    let end = at;
    while (end < length && input[end] !== 0) end++;
    if (end === length) return failShort(state, end, at < end ? unfinished : missing, need);
    state.end = end + 1;
    return decodeAt(state, decoder, at, end);
  });
}
