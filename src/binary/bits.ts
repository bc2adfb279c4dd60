import { demandOptionsOrIndex } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { mapped } from "../core/kinds/transform/transform.js";
import type { CoreParser } from "../core/node.js";
import type { Parser } from "../core/types.js";
import { fixed } from "./fixed.js";

type BitField = readonly [key: string, width: number];

type BitOptions = Record<string, never>;

/** The most bits that a `number` holds exactly. */
const MAX_WIDTH = 53;

/** Multiplies where it could shift, because shifts stop at 32 bits. */
function readBits(input: Uint8Array, at: number, offset: number, width: number): number {
  let value = 0;
  let index = at + Math.floor(offset / 8);
  for (let available = 8 - (offset % 8); width; available = 8) {
    const taken = Math.min(available, width);
    value = value * (1 << taken) + ((input[index++]! >> (available - taken)) & ((1 << taken) - 1));
    width -= taken;
  }
  return value;
}

/** Yields an array of the fields that are kept. */
function bitFields(name: string, widths: readonly number[], kept: readonly boolean[]): CoreParser {
  const shown = `[${widths.map(String).join(", ")}]`;
  const fields: { offset: number; width: number }[] = [];
  let total = 0;
  for (const [index, width] of widths.entries()) {
    demand(
      Number.isInteger(width) && width >= 0 && (width <= MAX_WIDTH || !kept[index]),
      `${name} needs whole widths of 0 to ${MAX_WIDTH} bits, but got ${shown}`,
    );
    if (kept[index]) fields.push({ offset: total, width });
    total += width;
  }
  demand(
    total % 8 === 0,
    `${name} needs whole bytes, but the widths ${shown} add up to ${total} bits`,
  );
  return fixed(name, total / 8, ({ input }, at, keep) =>
    keep
      ? fields.map(({ offset, width }) => readBits(input as Uint8Array, at, offset, width))
      : undefined,
  );
}

/**
 * Reads unsigned fields of these widths in bits, the highest bit first. Each may have up to 53, and
 * together they must fill whole bytes.
 *
 * @example
 * bitSeq([3, 5]).parseOrThrow(Uint8Array.of(0b101_00011)); // => [5, 3]
 * bitSeq([3, 4]); // throws GrammarError: bitSeq needs whole bytes, but the widths [3, 4] add up to 7 bits
 */
export function bitSeq<const Widths extends readonly number[]>(
  widths: Widths,
  options: BitOptions = {},
): Parser<{ -readonly [Index in keyof Widths]: number }, Uint8Array> {
  demandOptionsOrIndex(options, "bitSeq");
  demand(Array.isArray(widths as unknown), "bitSeq needs an array of widths");
  return bitFields(
    "bitSeq",
    widths,
    widths.map(() => true),
  );
}

/**
 * Reads bit fields as `bitSeq` does, and yields an object of those given as `[key, width]`. A bare
 * width is skipped.
 *
 * @example
 * bitSeqObj([["version", 4], 3, ["last", 1]]).parseOrThrow(Uint8Array.of(0x41)); // => { version: 4, last: 1 }
 */
export function bitSeqObj<const Parts extends readonly (BitField | number)[]>(
  parts: Parts,
  options: BitOptions = {},
): Parser<{ [Field in Extract<Parts[number], BitField> as Field[0]]: number }, Uint8Array> {
  demandOptionsOrIndex(options, "bitSeqObj");
  demand(Array.isArray(parts as unknown), "bitSeqObj needs an array of fields");
  const isField = (part: BitField | number): part is BitField => Array.isArray(part);
  const keys = parts.filter(isField).map(([key]) => key);
  keys.forEach((key, index) => {
    demand(typeof key === "string", "bitSeqObj needs strings as keys");
    demand(keys.indexOf(key) === index, `bitSeqObj has the key ${key} twice`);
  });
  const widths = parts.map((part) => (isField(part) ? part[1] : part));
  // Copying a template gives every result one shape, and makes `__proto__` an own property.
  const template = Object.fromEntries(keys.map((key) => [key, 0]));
  return mapped(bitFields("bitSeqObj", widths, parts.map(isField)), (values: number[]) => {
    const object = { ...template };
    for (let i = 0; i < keys.length; i++) object[keys[i]!] = values[i]!;
    return object;
  });
}
