// A count or a length is written from what it counts.
import type { RegionNode } from "../../binary/region/region.js";
import type { CountedNode } from "../../combinators/counted/kind.js";
import type { CoreParser } from "../../core/node.js";
import { reasonOf } from "../fault.js";
import { FAILED, forwards } from "../forwards.js";
import { fillPlaceholder, guessing, NO_GUESS, openPlaceholder } from "../placeholders.js";
import { lengthen, type Output } from "../output.js";
import {
  dropped,
  needsValue,
  oneWay,
  type Entry,
  type Linker,
  type Part,
  type Write,
} from "../part.js";
import { ARRAY, BIGINT, counting, INTEGER } from "../values.js";
import { assign, contentOf } from "../variables.js";
import { countedBitsPart } from "./bits.js";
import { itemPart, itemsWrite } from "./repeat.js";
import { runOf } from "./strings.js";

/** Writes a size by a parser of counts, whose value may be a number or a bigint. */
function countWrite({ write, sorts }: Part): Write {
  if (!(sorts & BIGINT)) return write;
  if (!(sorts & INTEGER)) return (out, size) => write(out, BigInt(size as number));
  return (out, size) => {
    const { length, tail } = out;
    const changes = out.journal.length;
    if (write(out, size)) return true;
    const { fault } = out;
    out.rewind(length, changes, tail);
    if (write(out, BigInt(size as number))) return true;
    out.fault = fault;
    return false;
  };
}

/** Blames a value for the fault of its count. */
function refuseSize(out: Output, value: unknown, size: number, noun: string): false {
  const fault = out.fault!;
  return out.refuse(
    value,
    () => `a count of ${counting(size, noun)} cannot be written: ${reasonOf(fault)}`,
  );
}

/** Dropped rounds are as many as the count says, or none if it is free. */
function droppedRounds(count: CoreParser, item: Write, linker: Linker): Part {
  const { empty, peeks } = linker.traits(count);
  if (!empty || peeks) {
    const write = countWrite(linker.part(count, true));
    return dropped((out) => write(out, 0));
  }
  const run = forwards(count);
  return dropped((out) => {
    const size = run(out);
    if (size === FAILED) return false;
    // A stored count that nothing gives a value is reported at the end.
    if (size === NO_GUESS) return true;
    const rounds = Number(size);
    if (!Number.isInteger(rounds) || rounds < 0)
      return out.refuse(undefined, () => `there cannot be ${rounds} rounds`);
    for (let i = 0; i < rounds; i++) if (!item(out, undefined)) return false;
    return true;
  });
}

export const countedPart: Entry<CountedNode> = ({ node }, linker, keep) => {
  const { units, name } = node;
  const [count, item] = node.children as [CoreParser, CoreParser];
  if (!keep)
    return units ? needsValue(name) : droppedRounds(count, linker.part(item, false).write, linker);
  const writeCount = countWrite(linker.part(count, true));
  if (units?.type === "bits") return countedBitsPart(units, count, linker, writeCount);
  if (units) {
    const { sorts, noun, sizeOf, put } = runOf(units);
    const write: Write = (out, value) => {
      const size = sizeOf(out, value);
      if (size < 0) return false;
      return writeCount(out, size)
        ? put(out, value as never, size)
        : refuseSize(out, value, size, noun);
    };
    return { write, sorts };
  }
  const begin: Write = (out, items) => {
    if (!Array.isArray(items)) return out.refuse(items, "an array");
    return writeCount(out, items.length) || refuseSize(out, items, items.length, "item");
  };
  return { write: itemsWrite(begin, itemPart(item, linker).write), sorts: ARRAY };
};

/** Writes a value as a field, and gives its length, or -1. */
function writeField(out: Output, body: Write, value: unknown): number {
  const outer = out.field;
  const field = (out.field = { start: out.length, end: -1, extra: 0 });
  const written = body(out, value);
  out.field = outer;
  if (!written) return -1;
  field.end = out.length;
  if (field.extra !== 0) lengthen(out, outer, field.extra);
  return field.end - field.start + field.extra;
}

/** Room is left for a length of known width. */
function afterRoom(width: number, writeCount: Write, body: Write): Write {
  return (out, value) => {
    const at = out.length;
    out.reserve(width);
    out.length += width;
    const size = writeField(out, body, value);
    if (size < 0) return false;
    const end = out.length;
    out.length = at;
    const written = writeCount(out, size);
    out.length = end;
    return written || refuseSize(out, value, size, "byte");
  };
}

/** A length that stands in variables is checked against them as they were before the body ran. */
function afterVariables(count: CoreParser, linker: Linker, writeCount: Write, body: Write): Write {
  const { gets } = linker.traits(count);
  return (out, value) => {
    const before = gets.map((variable) => contentOf(out, variable));
    const size = writeField(out, body, value);
    if (size < 0) return false;
    const after = gets.map((variable) => contentOf(out, variable));
    gets.forEach((variable, i) => assign(out, variable, before[i]));
    if (!writeCount(out, size)) return refuseSize(out, value, size, "byte");
    return gets.every((variable, i) => assign(out, variable, after[i]));
  };
}

function afterPlaceholder(count: CoreParser, writeCount: Write, body: Write): Write {
  const guess = guessing(writeCount, [0, 1]);
  return (out, value) => {
    const placeholder = openPlaceholder(out, count, writeCount, guess);
    const size = writeField(out, body, value);
    return (
      size >= 0 &&
      (fillPlaceholder(out, placeholder, writeCount, size) || refuseSize(out, value, size, "byte"))
    );
  };
}

export const regionPart: Entry<RegionNode> = ({ node }, linker, keep) => {
  if (node.mode === "pointer")
    oneWay("atOffset", "add an alternative that reads the data in place");
  const [count, content] = node.children as [CoreParser, CoreParser];
  const counter = linker.part(count, true);
  const writeCount = countWrite(counter);
  const { write: body, sorts, only } = linker.part(content, keep);
  const { empty, peeks } = linker.traits(count);
  if (counter.width) return { write: afterRoom(counter.width, writeCount, body), sorts, only };
  if (empty && !peeks)
    return { write: afterVariables(count, linker, writeCount, body), sorts, only };
  return { write: afterPlaceholder(count, writeCount, body), sorts, only };
};
