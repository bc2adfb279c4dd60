import type { Count } from "../../combinators/counted/count.js";
import { countedUnits, type UnitReader } from "../../combinators/counted/kind.js";
import { demandOptionsOrIndex } from "../../core/arguments.js";
import { expecting, failAt, guardEffect, rejectAt } from "../../core/failure.js";
import { ITEMS, type State } from "../../core/state.js";
import type { Bits, ByFlag, KnownOptions, OptionOf, Parser } from "../../core/types.js";
import { MAX_WIDTH, sourceOf, type BitSource } from "./source.js";

/** The options of `bits`. */
export interface BitsOptions {
  /** Reads two's complement. */
  signed?: boolean | undefined;
  /** Yields a `bigint`, of any width. */
  bigint?: boolean | undefined;
}

/** Splitting in halves keeps a huge field from taking quadratic time. */
function readBig(source: BitSource, at: number, count: number): bigint {
  if (count <= MAX_WIDTH) return BigInt(source.read(at, count));
  const half = Math.floor(count / 2);
  const first = readBig(source, at, half);
  const second = readBig(source, at + half, count - half);
  return source.lowFirst
    ? (second << BigInt(half)) | first
    : (first << BigInt(count - half)) | second;
}

function readerOf(signed: boolean, bigint: boolean): UnitReader {
  const read = (state: State, at: number, count: number): unknown => {
    guardEffect(state);
    const end = at + count;
    if (end > state.length) {
      state.monitor?.reachedEnd({ length: end });
      return failAt(state, at, expecting(count === 1 ? "1 bit" : `${count} bits`));
    }
    state.end = end;
    const source = sourceOf(state);
    if (!bigint && count <= MAX_WIDTH) {
      const value = source.read(at, count);
      return signed && value >= 2 ** (count - 1) ? value - 2 ** count : value;
    }
    const unsigned = readBig(source, at, count);
    const value = signed ? BigInt.asIntN(count, unsigned) : unsigned;
    if (bigint) return value;
    return Number.isSafeInteger(Number(value))
      ? Number(value)
      : rejectAt(state, "unsafe-integer", "field of bits is too large to hold exactly", at, end);
  };
  const units = { type: "bits", signed, bigint } as const;
  return { name: "bits", reads: ITEMS, read, units, like: /[01]/, known: [] };
}

/** Kept by their options, because `chain(bits)` asks for a parser for each field that it reads. */
let readers: UnitReader[] | undefined;

/**
 * Reads `count` bits as an integer, inside `bitwise`. The count may be a parser. A value that a
 * `number` cannot hold exactly is rejected, unless `bigint` is set.
 *
 * @example
 * bits(bits(3), { signed: true }).pipe(bitwise()).parseOrThrow(Uint8Array.of(0b100_1110_0)); // => -2
 */
export function bits<const Options extends BitsOptions = { bigint: false }>(
  count: Count<Bits>,
  options: KnownOptions<Options, BitsOptions> = {} as never,
): Parser<ByFlag<OptionOf<Options, "bigint">, bigint, number>, Bits> {
  demandOptionsOrIndex(options, "bits");
  const [signed, bigint] = [!!options.signed, !!options.bigint];
  return countedUnits(
    ((readers ??= [])[2 * +signed + +bigint] ??= readerOf(signed, bigint)),
    count,
  );
}
