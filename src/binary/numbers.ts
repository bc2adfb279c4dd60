import { GrammarError } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";
import type { Parser } from "../core/types.js";
import { field, type FieldNode } from "./field.js";

/** The order of a number's bytes: the highest first (big-endian), or the lowest (little-endian). */
export type Endian = "be" | "le";

/** The widths of `uint` and `int`. */
export type IntegerBits = 8 | 16 | 24 | 32 | 40 | 48 | 64;

export function demandEndian(endian: unknown, caller: string): void {
  if (endian !== "be" && endian !== "le")
    throw new GrammarError(`${caller} needs "be" or "le" as its byte order`);
}

function numberField(type: FieldNode["type"], bits: number, endian: Endian): CoreParser {
  const widths = type === "float" ? [32] : [8, 16, 24, 32, 40, 48];
  if (bits !== 64 && !widths.includes(bits)) {
    throw new GrammarError(
      `${type} needs a width of ${widths.join(", ")} or 64 bits, but got ${String(bits)}`,
    );
  }
  demandEndian(endian, type);
  return field(type, bits / 8, endian === "le");
}

/**
 * Reads an unsigned integer: a `number` of 8 to 48 bits, or a `bigint` of 64.
 *
 * @example
 * uint(16).parseOrThrow(Uint8Array.of(1, 2)); // => 258
 * uint(64, "le").parseOrThrow(Uint8Array.of(1, 2, 0, 0, 0, 0, 0, 0)); // => 513n
 */
export function uint<Bits extends IntegerBits>(
  bits: Bits,
  endian: Endian = "be",
): Parser<Bits extends 64 ? bigint : number, Uint8Array> {
  return numberField("uint", bits, endian);
}

/**
 * Reads a two's-complement integer: a `number` of 8 to 48 bits, or a `bigint` of 64.
 *
 * @example
 * int(16, "le").parseOrThrow(Uint8Array.of(0xfe, 0xff)); // => -2
 */
export function int<Bits extends IntegerBits>(
  bits: Bits,
  endian: Endian = "be",
): Parser<Bits extends 64 ? bigint : number, Uint8Array> {
  return numberField("int", bits, endian);
}

/**
 * Reads an IEEE 754 floating-point number.
 *
 * @example
 * float(32).parseOrThrow(Uint8Array.of(0x3f, 0xc0, 0, 0)); // => 1.5
 */
export function float(bits: 32 | 64, endian: Endian = "be"): Parser<number, Uint8Array> {
  return numberField("float", bits, endian);
}
