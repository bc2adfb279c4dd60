import { describe } from "../../analysis/table.js";
import type { FieldNode } from "../../binary/field.js";
import type { Spellings } from "../../core/inverses.js";
import { needsValue, type Entry, type Part, type Write } from "../part.js";
import { ARRAY, BIGINT, counting, INTEGER, NUMBER } from "../values.js";

/** -0 would be read back as 0. */
export function isInteger(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value !== 0 || 1 / value > 0);
}

/** Says what a field of this many bits holds. */
export function rangeOf(bits: number, signed: boolean, bigint?: boolean): string {
  const noun = bigint ? "a bigint" : "an integer";
  if (bits > 64)
    return bits < Infinity ? `${noun} of ${bits} bits` : signed ? noun : noun + " from 0";
  const size = 1n << BigInt(bits);
  const least = signed ? -(size >> 1n) : 0n;
  return `${noun} from ${least} to ${least + size - 1n}`;
}

/** The fewest bits that hold an integer; `Infinity` if it is negative and they have no sign. */
export function widthOf(value: number | bigint, signed: boolean): number {
  if (value < 0)
    return signed ? widthOf(typeof value === "bigint" ? ~value : -value - 1, false) + 1 : Infinity;
  if (!value) return 0;
  return (value < 2 ** 32 ? 32 - Math.clz32(Number(value)) : value.toString(2).length) + +signed;
}

function integerWrite({ type, bytes, littleEndian }: FieldNode): Write {
  const span = 256 ** bytes;
  const least = type === "int" ? -span / 2 : 0;
  const most = least + span - 1;
  const expected = rangeOf(8 * bytes, type === "int");
  const [lowest, step] = littleEndian ? [0, 1] : [bytes - 1, -1];
  return (out, value) => {
    if (!isInteger(value) || value < least || value > most) return out.refuse(value, expected);
    const units = out.reserve(bytes);
    // Shifts stop at 32 bits.
    for (let i = 0, at = out.length + lowest; i < bytes; i++, at += step)
      units[at] = i < 4 ? value >> (8 * i) : Math.floor(value / 256 ** i);
    out.length += bytes;
    return true;
  };
}

/** Floats and 64-bit integers go through a view. */
function viewedWrite({ type, bytes, littleEndian }: FieldNode): Write {
  const scratch = new Uint8Array(8);
  const view = new DataView(scratch.buffer);
  const signed = type === "int";
  const expected =
    type !== "float"
      ? rangeOf(64, signed, true)
      : bytes === 4
        ? "a number that 32 bits hold exactly"
        : "a number";
  return (out, value) => {
    if (type !== "float") {
      if (typeof value !== "bigint" || widthOf(value, signed) > 64)
        return out.refuse(value, expected);
      view.setBigUint64(0, value, littleEndian);
    } else if (typeof value !== "number") return out.refuse(value, "a number");
    else if (bytes === 8) view.setFloat64(0, value, littleEndian);
    else if (Object.is(Math.fround(value), value)) view.setFloat32(0, value, littleEndian);
    else return out.refuse(value, expected);
    const units = out.reserve(bytes);
    const at = out.length;
    for (let i = 0; i < bytes; i++) units[at + i] = scratch[i]!;
    out.length += bytes;
    return true;
  };
}

export const fieldPart: Entry<FieldNode> = (parser, _, keep) => {
  const { node } = parser;
  if (!keep) needsValue((node.bytes === 8 ? "an " : "a ") + describe(parser));
  const sorts = node.type === "float" ? NUMBER : node.bytes === 8 ? BIGINT : INTEGER;
  return {
    write: (sorts === INTEGER ? integerWrite : viewedWrite)(node),
    sorts,
    width: node.bytes,
  };
};

/** The groups of seven bits of an integer in two's complement, lowest first. */
function septetsOf(value: number | bigint, count: number): number[] {
  if (typeof value === "number")
    return Array.from({ length: count }, (_, i) => Math.floor(value / 128 ** i) & 0x7f);
  const digits = BigInt.asUintN(7 * count, value)
    .toString(2)
    .padStart(7 * count, "0");
  return digits
    .match(/.{7}/g)!
    .map((group) => parseInt(group, 2))
    .reverse();
}

export function varintPart({ signed, bits, bigint }: Spellings["varint"]): Part {
  const expected = rangeOf(bits, signed, bigint);
  const write: Write = (out, value) => {
    const width = (bigint ? typeof value === "bigint" : isInteger(value))
      ? widthOf(value as number, signed)
      : Infinity;
    if (width > bits || width === Infinity) return out.refuse(value, expected);
    if (width <= 7) return out.put(Number(value) & 0x7f);
    const count = Math.ceil(width / 7);
    return septetsOf(value as number, count).every((septet, i) =>
      out.put(i < count - 1 ? septet | 0x80 : septet),
    );
  };
  return { write, sorts: bigint ? BIGINT : INTEGER };
}

/** For `bitSeq`. The bits of no field are zero. */
export function bitFieldsPart({ fields, size, highest, step }: Spellings["bitFields"]): Part {
  const expected = "an array of " + counting(fields.length, "item");
  const write: Write = (out, values) => {
    if (!Array.isArray(values) || values.length !== fields.length)
      return out.refuse(values, expected);
    const at = out.length;
    const units = out.reserve(size).fill(0, at, at + size);
    for (let i = 0; i < fields.length; i++) {
      const { offset, width } = fields[i]!;
      const value: unknown = values[i];
      if (!isInteger(value) || value < 0 || value >= 2 ** width)
        return out.refuse(value, rangeOf(width, false)) || out.within(values, i, value, i);
      for (let rest = value, bit = offset + width - 1; rest > 0; rest = Math.floor(rest / 2), bit--)
        units[at + highest + step * (bit >> 3)]! |= (rest & 1) << (7 - (bit & 7));
    }
    out.length += size;
    return true;
  };
  return { write, sorts: ARRAY, width: size };
}
