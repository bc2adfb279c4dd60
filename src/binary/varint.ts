import { CONSUME, FAIL } from "../core/abilities.js";
import { showArgument } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { expecting, rejectAt } from "../core/failure.js";
import { whileMatching } from "../core/input.js";
import { primitive } from "../core/kinds/primitive.js";
import { BYTES } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { demandParserOptions } from "../core/uncalled.js";
import { failShort, rawBytes } from "./input.js";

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

/** Up to this many bytes, a `number` holds any varint exactly. */
const MAX_EXACT = 7;

function valueOf(input: Uint8Array, start: number, end: number, signed: boolean): number | bigint {
  const size = end - start;
  const negative = signed && input[end - 1]! >= 0x40;
  if (size <= MAX_EXACT) return toNumber(input, start, end) - (negative ? 0x80 ** size : 0);
  return toBigInt(input, start, end) - (negative ? 1n << BigInt(7 * size) : 0n);
}

/** Whether the last byte that a width allows, of which it uses `bits`, has nothing beyond them. */
function fitsLastByte(byte: number, bits: number, signed: boolean): boolean {
  if (!signed) return byte >> bits === 0;
  // The sign must fill the rest.
  const top = byte >> (bits - 1);
  return top === 0 || top === 0x7f >> (bits - 1);
}

/**
 * Reads a LEB128 integer, as in Protocol Buffers and WebAssembly. `bits` bounds its value and its
 * length. One that a `number` cannot hold exactly is rejected, unless `bigint` is set.
 *
 * @example
 * varint().parseOrThrow(Uint8Array.of(0xac, 0x02)); // => 300
 * varint({ bigint: true }).parseOrThrow(Uint8Array.of(0x7f)); // => 127n
 * varint({ signed: true, bits: 32 }).parseOrThrow(Uint8Array.of(0x7f)); // => -1
 */
export function varint<Big extends boolean = false>(
  this: NotAStep,
  options: {
    bigint?: Big | undefined;
    signed?: boolean | undefined;
    bits?: number | undefined;
  } = {},
): Parser<Big extends true ? bigint : number, Uint8Array> {
  demandParserOptions(options, "varint");
  const { bigint, signed = false, bits = Infinity } = options;
  demand(
    bits > 0 && (bits === Infinity || Number.isInteger(bits)),
    `varint needs a whole number of bits from 1, but got ${showArgument(bits)}`,
  );
  const maxSize = Math.ceil(bits / 7);
  const lastBits = bits % 7 || 7;
  const missing = expecting("varint");
  const unfinished = expecting("the rest of a varint");
  const like = (): RegExp => {
    const most = Math.min(MAX_EXACT, Math.floor(bits / 7)) - 1;
    return most < 0 ? /\0/ : new RegExp(`[\\x80-\\xff]{0,${most}}[\\0-\\x7f]`);
  };
  const spelling = { type: "varint", signed, bits, bigint } as const;
  const facts = { name: "varint", reads: BYTES, can: CONSUME | FAIL, like, spelling };
  return primitive(facts, (state, at) => {
    const input = rawBytes(state);
    let end = at;
    let byte: number;
    do {
      if (end === state.length)
        return failShort(
          state,
          end,
          end > at ? unfinished : missing,
          whileMatching(/[\x80-\xff]*/y, at + maxSize),
        );
      byte = input[end++]!;
      if (end - at === maxSize && !fitsLastByte(byte, lastBits, signed))
        return rejectAt(state, "varint-too-wide", `varint does not fit in ${bits} bits`, at, end);
    } while (byte >= 0x80);
    state.end = end;
    const value = valueOf(input, at, end, signed);
    if (bigint) return BigInt(value);
    return Number.isSafeInteger(Number(value))
      ? Number(value)
      : rejectAt(state, "unsafe-integer", "varint is too large to hold exactly", at, end);
  });
}
