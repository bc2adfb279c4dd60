// Bits are written a unit each, and packed at the end of their `bitwise`.
import type { BitwiseNode } from "../../binary/bitwise/bitwise.js";
import { packed } from "../../binary/bitwise/source.js";
import type { Units } from "../../core/inverses.js";
import type { CoreParser } from "../../core/node.js";
import { ITEMS } from "../../core/state.js";
import { INVALID } from "../fault.js";
import { FAILED, forwards } from "../forwards.js";
import { sealPlaceholders } from "../placeholders.js";
import { tryLooks } from "../looks.js";
import { NOWHERE, type Output } from "../output.js";
import type { Entry, Linker, Part, Write } from "../part.js";
import { BIGINT, INTEGER } from "../values.js";
import { pendingIn } from "../variables.js";
import { isInteger, rangeOf, widthOf } from "./numbers.js";

type BitUnits = Units & { type: "bits" };

/** How many bits a value needs; `Infinity` if none will do. */
function neededBy(value: unknown, { signed, bigint }: BitUnits): number {
  return (bigint ? typeof value === "bigint" : isInteger(value))
    ? widthOf(value as number, signed)
    : Infinity;
}

/** A width may be derived from the value, so it is bounded before anything is made of it. */
const MAX_WIDTH = 268_435_456;

function putBits(out: Output, value: unknown, units: BitUnits, width: number): boolean {
  if (!Number.isInteger(width) || width < 0 || width > MAX_WIDTH)
    return out.refuse(value, () => `a field cannot have ${width} bits`);
  if (neededBy(value, units) > width)
    return out.refuse(value, rangeOf(width, units.signed, units.bigint));
  const digits = BigInt.asUintN(width, BigInt(value as number))
    .toString(2)
    .padStart(width, "0");
  for (let i = 0; i < width; i++) out.put(digits.charCodeAt(out.lowFirst ? width - 1 - i : i) & 1);
  return true;
}

export function bitsPart(units: BitUnits, width: number): Part {
  return {
    write: (out, value) => putBits(out, value, units, width),
    sorts: units.bigint ? BIGINT : INTEGER,
  };
}

/** So many widths are offered to a count, from the least that will do. */
const WIDTHS_TRIED = 64;

/** A field whose width is given by a parser. Where that is free, it is the least that holds the value. */
export function countedBitsPart(
  units: BitUnits,
  count: CoreParser,
  linker: Linker,
  writeCount: Write,
): Part {
  const { empty, peeks, gets } = linker.traits(count);
  const run = empty && !peeks ? forwards(count) : undefined;
  const write: Write = (out, value) => {
    const needed = neededBy(value, units);
    if (needed === Infinity)
      return out.refuse(value, rangeOf(Infinity, units.signed, units.bigint));
    const { length, tail } = out;
    const changes = out.journal.length;
    const pending = gets.flatMap((variable) => pendingIn(out, variable) ?? []);
    if (run) {
      const width = run(out);
      if (width === FAILED && !pending.length) return false;
      const suffices = typeof width !== "symbol" && Number(width) >= needed;
      if (suffices || !pending.length) return putBits(out, value, units, Number(width));
    }
    for (let width = needed; width <= needed + WIDTHS_TRIED; width++) {
      out.rewind(length, changes, tail);
      if (!writeCount(out, width)) continue;
      // Several fields may share a stored width, so a later one may raise it again.
      for (const { placeholder } of pending) placeholder.open = true;
      return putBits(out, value, units, width);
    }
    return out.refuse(
      value,
      () => `${String(value)} needs ${needed} bits, which its count cannot say`,
      INVALID,
    );
  };
  return { write, sorts: units.bigint ? BIGINT : INTEGER };
}

export const bitwisePart: Entry<BitwiseNode> = ({ node }, linker, keep) => {
  const { write, sorts, only } = linker.part(node.children[0]!, keep);
  return {
    sorts,
    only,
    write(out, value) {
      const { length: start, kind, trap, looks } = out;
      const [placeholders, firstLook] = [out.placeholders.length, looks.length];
      Object.assign(out, {
        kind: ITEMS,
        lowFirst: node.lowFirst,
        trap: Math.min(start + 8 * (trap - start), NOWHERE),
      });
      let written = write(out, value);
      while ((out.length - start) % 8) out.put(0);
      if (written && looks.length > firstLook) written = tryLooks(out, firstLook, value);
      Object.assign(out, { kind, lowFirst: false, trap });
      if (!written) return false;
      // Once they are packed, there are no bits to look at or to overwrite.
      for (const look of looks.slice(firstLook)) look.done = true;
      sealPlaceholders(out, placeholders);
      const bytes = packed(out.units.subarray(start, out.length), node.lowFirst);
      out.length = start;
      return out.putAll(bytes);
    },
  };
};
