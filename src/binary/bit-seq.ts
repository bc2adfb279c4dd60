import { BE_EMPTY, CONSUME, FAIL } from "../core/abilities.js";
import { demandOptionsOrIndex } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { primitive } from "../core/kinds/primitive.js";
import { blanksFor } from "../core/kinds/sequence/blank.js";
import { mapped, undoable } from "../core/kinds/transform/transform.js";
import type { CoreParser } from "../core/node.js";
import { BYTES } from "../core/state.js";
import type { Parser } from "../core/types.js";
import { MAX_WIDTH } from "./bitwise/source.js";
import { lacks, rawBytes } from "./input.js";
import { demandEndian, type Endian } from "./numbers.js";

type BitField = readonly [key: string, width: number];

/** The options of `bitSeq` and `bitSeqObj`. */
export interface BitOptions {
  /** The order in which the bytes form one integer; `"be"` by default. */
  endian?: Endian | undefined;
  /** Takes the fields from that integer's lowest bit up, not from its highest down. */
  lowFirst?: boolean | undefined;
}

/**
 * Reads the field that is `offset` bits below the top of an integer, whose highest byte is at `top`
 * and whose next is `step` on. It multiplies where it could shift, because shifts stop at 32 bits.
 */
function readBits(
  input: Uint8Array,
  top: number,
  step: number,
  offset: number,
  width: number,
): number {
  let value = 0;
  let index = top + step * (offset >>> 3);
  for (let available = 8 - (offset & 7); width; available = 8, index += step) {
    const taken = Math.min(available, width);
    value = value * (1 << taken) + ((input[index]! >> (available - taken)) & ((1 << taken) - 1));
    width -= taken;
  }
  return value;
}

/** Yields an array of the fields that are kept. */
function bitFields(
  name: string,
  widths: readonly number[],
  kept: readonly boolean[],
  options: BitOptions,
): CoreParser {
  const { endian = "be", lowFirst } = Object(options) as BitOptions;
  demandEndian(endian, name);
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
  if (lowFirst) for (const field of fields) field.offset = total - field.offset - field.width;
  const size = total / 8;
  const [highest, step] = endian === "le" ? [size - 1, -1] : [0, 1];
  const can = size ? CONSUME | FAIL : BE_EMPTY;
  const like = (): RegExp => new RegExp(`[\\x00-\\xff]{${size}}`);
  const spelling = { type: "bitFields", fields, size, highest, step } as const;
  return primitive({ name, reads: BYTES, can, like, spelling }, (state, at, keep) => {
    if (lacks(state, at, size)) return undefined;
    state.end = at + size;
    if (!keep) return undefined;
    const input = rawBytes(state);
    return fields.map(({ offset, width }) => readBits(input, at + highest, step, offset, width));
  });
}

/**
 * Reads unsigned fields of these widths in bits, by default the highest bit first. Each may have up
 * to 53, and together they must fill whole bytes.
 *
 * @example
 * bitSeq([3, 5]).parseOrThrow(Uint8Array.of(0b101_00011)); // => [5, 3]
 * bitSeq([4, 12], { endian: "le", lowFirst: true }).parseOrThrow(Uint8Array.of(0x21, 0x43)); // => [0x1, 0x432]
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
    options,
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
  const blank = blanksFor(keys);
  const toObject = (values: number[]) => {
    const object = blank();
    for (let i = 0; i < keys.length; i++) object[keys[i]!] = values[i];
    return object;
  };
  const fields = bitFields("bitSeqObj", widths, parts.map(isField), options);
  return undoable(mapped(fields, toObject), { type: "keys", keys });
}
