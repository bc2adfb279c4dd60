import type { AnyOrderNode } from "../../primitives/any-order/kind.js";
import type { Entry, Write } from "../part.js";
import { ANY, OBJECT } from "../values.js";
import { failKey, objectCheck, partOf } from "./sequence.js";

/** The parts are written in the grammar's order. */
export const anyOrderPart: Entry<AnyOrderNode> = ({ node }, linker, keep) => {
  const { children, keys } = node;
  const parts = keys.map((_, i) => linker.part(children[i]!, keep).write);
  const between = children[keys.length];
  const separator = between && linker.part(between, false).write;
  const fits = objectCheck(keys);
  const write: Write = (out, value) => {
    if (keep && !fits(out, value)) return false;
    const holder = (keep ? value : {}) as Record<string, unknown>;
    const start = out.length;
    for (const [i, key] of keys.entries()) {
      const { length, tail } = out;
      const changes = out.journal.length;
      if (length > start && separator?.(out, undefined) === false) return false;
      const after = out.length;
      const part = partOf(holder, key);
      if (!parts[i]!(out, part) || !out.passes(part)) return keep && failKey(out, holder, key, i);
      // A part that is left out takes no separator.
      if (out.length === after && after > length) out.rewind(length, changes, tail);
    }
    return true;
  };
  return { write, sorts: keep ? OBJECT : ANY };
};
