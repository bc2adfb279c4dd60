import { expecting } from "../../core/failure.js";
import { lookAway } from "../../core/kinds/look.js";
import type { CoreParser, RepeatNode } from "../../core/node.js";
import { anyMatch, looking } from "../looks.js";
import type { Output } from "../output.js";
import {
  dropped,
  Obstacle,
  oneWay,
  type Entry,
  type Linker,
  type Part,
  type Write,
} from "../part.js";
import { gapPart } from "../text.js";
import { ANY, ARRAY, counting, OBJECT } from "../values.js";
import { objectCheck } from "./sequence.js";
import { lengthOf } from "./strings.js";

/** The part for an item that may be left out. Such a repetition is a recursive rule's way out. */
export function itemPart(item: CoreParser, linker: Linker): Part {
  const part = linker.attempt(item, true);
  if (!(part instanceof Obstacle)) return part;
  if (!part.isRecursion) throw part;
  return { sorts: ANY, write: (out, value) => out.refuse(value, () => part.message) };
}

/** Writes an array that `begin` accepts. `before` writes what comes ahead of the item at an index. */
export function itemsWrite(
  begin: Write,
  write: Write,
  before?: (out: Output, index: number) => boolean,
): Write {
  return (out, value) => {
    if (!begin(out, value)) return false;
    const items = value as readonly unknown[];
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (before !== undefined && !before(out, i)) return false;
      if (!write(out, item) || !out.passes(item)) return out.within(items, i, item, i);
    }
    return true;
  };
}

function expectedOf({ min, max }: RepeatNode): string {
  if (max === Infinity) return min ? "an array of at least " + counting(min, "item") : "an array";
  return `an array of ${min === max ? "" : min + " to "}${counting(max, "item")}`;
}

function droppedRepeat({ children: [item, other], min, until }: RepeatNode, linker: Linker): Part {
  if (until) return dropped(linker.part(other!, false).write);
  if (!min) {
    const part = linker.attempt(item!, false);
    return !(part instanceof Obstacle) && part.blank ? gapPart(linker) : dropped(() => true);
  }
  const { write, blank } = linker.part(item!, false);
  const separator = other && min > 1 ? linker.part(other, false).write : undefined;
  return dropped(
    (out) => {
      for (let i = 0; i < min; i++)
        if ((i && separator?.(out, undefined) === false) || !write(out, undefined)) return false;
      return true;
    },
    blank && min === 1,
  );
}

/** For `keepSeparators`. */
function withSeparators(node: RepeatNode, item: Write, separator: Write, fits: Write): Part {
  const isList = objectCheck(["items", "separators"]);
  const write: Write = (out, value) => {
    if (!isList(out, value)) return false;
    const { items, separators } = value as { items: unknown[]; separators: unknown };
    if (!fits(out, items)) return out.within(value, "items", items, 0);
    const between = Math.max(items.length - 1, 0);
    const most = node.trailing ? items.length : between;
    if (!Array.isArray(separators) || separators.length < between || separators.length > most) {
      out.refuse(separators, "an array of " + counting(between, "item"));
      return out.within(value, "separators", separators, 1);
    }
    for (let i = 0; i < items.length; i++) {
      if (!item(out, items[i]))
        return out.within(items, i, items[i], i) || out.within(value, "items", items, 0);
      if (i < separators.length && !separator(out, separators[i]))
        return (
          out.within(separators, i, separators[i], i) ||
          out.within(value, "separators", separators, 1)
        );
    }
    return true;
  };
  return { write, sorts: OBJECT };
}

/** For `manyTill`. No item may start as the terminator does, or the rest would break out. */
function withTerminator(terminator: CoreParser, linker: Linker, item: Write, fits: Write): Part {
  const end = linker.part(terminator, false).write;
  const notYet = looking(
    terminator,
    linker,
    lookAway(terminator, expecting("an item that does not end the list")),
  );
  const list = itemsWrite(fits, item, (out) => notYet(out, anyMatch));
  return { sorts: ARRAY, write: (out, items) => list(out, items) && end(out, undefined) };
}

export const repeatPart: Entry<RepeatNode> = ({ node }, linker, keep) => {
  if (!keep) return droppedRepeat(node, linker);
  if (node.fold) oneWay("fold", "use many() and mapBoth(forward, backward)");
  const { min, max } = node;
  const [first, other] = node.children as [CoreParser, CoreParser?];
  const item = (min ? linker.part(first, true) : itemPart(first, linker)).write;
  const expected = expectedOf(node);
  const fits: Write = (out, items) =>
    (Array.isArray(items) && items.length >= min && items.length <= max) ||
    out.refuse(items, expected);

  if (node.until) return withTerminator(other!, linker, item, fits);
  if (node.keepSeparators) return withSeparators(node, item, linker.part(other!, true).write, fits);
  const separator = other && linker.part(other, false).write;
  const before =
    separator && ((out: Output, index: number) => index === 0 || separator(out, undefined));
  return {
    sorts: ARRAY,
    sized: min === max ? { measure: lengthOf, size: min } : undefined,
    write: itemsWrite(fits, item, before),
  };
};
