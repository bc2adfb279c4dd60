// Writes a value by the first of several parts that can.
import type { CoreParser } from "../core/node.js";
import { same } from "./equal.js";
import { INVALID, furthestOf, type Faults } from "./fault.js";
import { misread, tryLooks } from "./looks.js";
import { abandon, recall, type Search } from "./memory.js";
import { startOf, type Output } from "./output.js";
import type { Part, Write } from "./part.js";
import { expectedBy, pick, planFor, type Stage } from "./plan.js";
import { readSince } from "./reading.js";
import { EXPLICIT, REREADING } from "./records.js";
import { isObject, sortOf } from "./values.js";
import { isGuessing, trailOf } from "./variables.js";

/** A longer stretch is not read back by a choice, so that nested choices take linear time. */
const MAX_REREAD = 1024;

/** Whether what has been written can be read without what follows. A `not` mostly passes at the end. */
function standsAlone({ looks, effort }: Output, from: number): boolean {
  const isNegative = ({ node }: CoreParser): boolean => node.kind === "look" && !!node.failure;
  return looks
    .slice(from)
    .every(({ done, parser }) => done || (isNegative(parser) && effort.care < EXPLICIT));
}

/** An option that also fails unless `whole` reads its value back, as far as that shows yet. */
function rereading(whole: CoreParser, option: Part): Part {
  const write: Write = (out, value) => {
    const { length, tail } = out;
    const looks = out.looks.length;
    const trail = trailOf(out);
    if (!option.write(out, value) || (out.looks.length > looks && !tryLooks(out, looks, value)))
      return false;
    const isUnsure = out.provisional > 0 || isGuessing(out);
    if (isUnsure || out.length - length > MAX_REREAD || !standsAlone(out, looks)) return true;
    const reading = readSince(out, whole, Math.min(startOf(length, tail), out.length), trail);
    if (!reading.ok) return out.refuse(value, reading.reason, INVALID);
    return (
      same(value, reading.value) || out.refuse(value, () => misread(value, reading.value), INVALID)
    );
  };
  return { ...option, write };
}

/** `whole` is the parser that must read the value back, where that can be checked apart from what follows. */
export function choose(options: readonly Part[], whole?: CoreParser): Part {
  const expected = expectedBy(options);
  /** By the bit of a sort. */
  const plain: Stage[][] = [];
  const careful: Stage[][] = [];
  const planOf = ({ effort }: Output, value: unknown): Stage[] => {
    const sort = sortOf(value);
    const bit = 31 - Math.clz32(sort);
    if (effort.care < REREADING || !whole) return (plain[bit] ??= planFor(options, sort));
    return (careful[bit] ??= planFor(options.map(rereading.bind(undefined, whole)), sort));
  };

  // It is one function, and a small one, because each level of a value has its frame on the stack.
  const search: Search = (out, value, first) => {
    if (first === undefined && out.effort.recollections !== undefined && isObject(value))
      return recall(out, search, value);
    const plan = planOf(out, value);
    const { length, tail } = out;
    const changes = out.journal.length;
    const looks = out.looks.length;
    let faults: Faults | undefined;
    for (let i = first ?? 0; i < plan.length; i++) {
      const write = pick(plan[i]!, value);
      if (write === undefined) continue;
      const { work } = out;
      out.choosing++;
      const written = write(out, value);
      out.choosing--;
      if (written && (out.looks.length === looks || tryLooks(out, looks, value))) {
        out.winner = i;
        return true;
      }
      if (out.halted) return false;
      faults = { fault: out.fault!, earlier: faults };
      out.rewind(length, changes, tail);
      abandon(out, work);
    }
    if (faults === undefined) return out.refuse(value, expected);
    out.fault = furthestOf(faults, value);
    return false;
  };

  return { write: search, sorts: options.reduce((all, { sorts }) => all | sorts, 0) };
}
