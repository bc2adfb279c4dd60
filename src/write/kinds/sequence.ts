import type { SequenceNode } from "../../core/node.js";
import type { BalancedNode } from "../../primitives/balanced.js";
import { DECLINED, FOREIGN } from "../fault.js";
import type { Output } from "../output.js";
import { constantPart, dropped, type Entry, type Part, type Write } from "../part.js";
import { ARRAY, counting, isObject, isRecord, OBJECT, show } from "../values.js";

type Holder = Record<string | number, unknown>;

/** One part of a tuple or an object. One with no key is dropped. */
interface Member {
  readonly write: Write;
  readonly key: string | number | undefined;
}

/** Writes parts in turn. The one at index `kept` gets the value. */
function inTurn(parts: readonly Part[], kept = -1): Write {
  const writes = parts.map(({ write }) => write);
  return (out, value) => {
    for (let i = 0; i < writes.length; i++)
      if (!writes[i]!(out, i === kept ? value : undefined)) return false;
    return true;
  };
}

/** The value under a key. One that every object inherits, such as `constructor`, counts only as its own. */
export function partOf(holder: Holder, key: string | number): unknown {
  const value = holder[key];
  const isInherited = typeof value === "function" || key === "__proto__";
  return isInherited && !Object.hasOwn(holder, key) ? undefined : value;
}

/** Passes on the fault of a key's value, after `done` other parts. */
export function failKey(out: Output, holder: Holder, key: string | number, done: number): false {
  if (!(key in holder) && !out.halted) out.refuse(undefined, () => "this key is missing");
  return out.within(holder, key, partOf(holder, key), done);
}

/** Makes a check that a value is an object with no other keys than these, which would be lost. */
export function objectCheck(keys: readonly string[]): Write {
  const known = new Set(keys);
  return (out, value) => {
    if (!isRecord(value)) return out.refuse(value, "an object");
    let index = 0;
    for (const key in value) {
      // Keys mostly come in the grammar's order.
      if (key === keys[index++] || known.has(key) || value[key] === undefined) continue;
      out.refuse(value[key], () => "the grammar has no such key");
      return out.within(value, key, value[key], DECLINED);
    }
    return true;
  };
}

function membersWrite(parts: readonly Part[], keys: readonly Member["key"][], fits: Write): Write {
  const members: Member[] = parts.map(({ write }, i) => ({ write, key: keys[i] }));
  // Checked first, a constant rules an alternative out before any of it is written.
  const constants = parts.flatMap(({ only }, i) =>
    only && keys[i] !== undefined
      ? { key: keys[i], own: only.value, expected: show(only.value) }
      : [],
  );
  const hasConstants = (out: Output, holder: Holder): boolean => {
    for (const { key, own, expected } of constants) {
      const part = partOf(holder, key);
      if (!Object.is(part, own))
        return out.refuse(part, expected) || out.within(holder, key, part, FOREIGN);
    }
    return true;
  };
  return (out, value) => {
    const holder = value as Holder;
    if (
      (constants.length > 0 && isObject(value) && !hasConstants(out, holder)) ||
      !fits(out, value)
    )
      return false;
    for (let i = 0; i < members.length; i++) {
      const { write, key } = members[i]!;
      if (key === undefined) {
        if (!write(out, undefined)) return false;
        continue;
      }
      const part = typeof key === "number" ? holder[key] : partOf(holder, key);
      if (!write(out, part) || !out.passes(part)) return failKey(out, holder, key, i);
    }
    return true;
  };
}

export const sequencePart: Entry<SequenceNode> = ({ node }, linker, keep) => {
  const { children, kept, shape } = node;
  const parts = children.map((child, i) => linker.part(child, keep && kept[i]!));
  if (!keep) return dropped(inTurn(parts));
  if (shape === "single") {
    const index = kept.indexOf(true);
    const { sorts, only, sized } = parts[index]!;
    return { write: inTurn(parts, index), sorts, only, sized };
  }
  let count = 0;
  const keys = kept.map((isKept) =>
    !isKept ? undefined : shape === "tuple" ? count++ : shape[count++],
  );
  if (shape !== "tuple")
    return { write: membersWrite(parts, keys, objectCheck(shape)), sorts: OBJECT };
  const expected = "an array of " + counting(count, "item");
  const fits: Write = (out, value) =>
    (Array.isArray(value) && value.length === count) || out.refuse(value, expected);
  return { write: membersWrite(parts, keys, fits), sorts: ARRAY };
};

export const balancedPart: Entry<BalancedNode> = ({ node }, linker, keep) => {
  const write = inTurn(node.children.slice(0, 2).map((child) => linker.part(child, false)));
  return keep ? constantPart(undefined, write) : dropped(write);
};
