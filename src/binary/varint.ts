import { CONSUME, FAIL } from "../core/abilities.js";
import { expecting, rejectAt } from "../core/failure.js";
import { failShort } from "../core/kinds/field.js";
import { primitive } from "../core/kinds/primitive.js";
import { BYTES } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { demandParserOptions } from "../core/uncalled.js";

/** Splitting in halves keeps a huge number from taking quadratic time. */
function toBigInt(input: Uint8Array, start: number, end: number): bigint {
  if (end - start < 8) return BigInt(toNumber(input, start, end));
  const half = (end - start) >> 1;
  const high = toBigInt(input, start + half, end);
  return (high << BigInt(7 * half)) | toBigInt(input, start, start + half);
}

function toNumber(input: Uint8Array, start: number, end: number): number {
  let value = 0;
  while (end > start) value = value * 0x80 + (input[--end]! & 0x7f);
  return value;
}

/**
 * Reads an unsigned LEB128 integer, as in Protocol Buffers and WebAssembly. One that a `number`
 * cannot hold exactly is rejected, unless `bigint` is set.
 *
 * @example
 * varint().parseOrThrow(Uint8Array.of(0xac, 0x02)); // => 300
 * varint({ bigint: true }).parseOrThrow(Uint8Array.of(0x7f)); // => 127n
 */
export function varint<Big extends boolean = false>(
  this: NotAStep,
  options: { bigint?: Big | undefined } = {},
): Parser<Big extends true ? bigint : number, Uint8Array> {
  demandParserOptions(options, "varint");
  const { bigint } = options;
  const missing = expecting("varint");
  const unfinished = expecting("the rest of a varint");
  const like = (): RegExp => /[\x80-\xff]{0,6}[\0-\x7f]/;
  return primitive({ name: "varint", reads: BYTES, can: CONSUME | FAIL, like }, (state, at) => {
    const input = state.input as Uint8Array;
    let end = at;
    while (end < state.length && input[end]! >= 0x80) end++;
    if (end === state.length) return failShort(state, end, end > at ? unfinished : missing);
    state.end = ++end;
    if (bigint) return toBigInt(input, at, end);
    const value = toNumber(input, at, end);
    return Number.isSafeInteger(value)
      ? value
      : rejectAt(state, "unsafe-integer", "varint is too large to hold exactly", at, end);
  });
}
