// The options of a choice that are worth trying on a value of one sort.
import type { Measure, Part, Write } from "./part.js";
import { namesOf, show, type Sorts } from "./values.js";

/** One option; or several in a row, of which the value itself or its size picks one. */
export interface Stage {
  readonly write: Write | undefined;
  readonly table: ReadonlyMap<unknown, Write> | undefined;
  readonly measure: Measure | undefined;
}

/** Fewer options than this are tried sooner than they are looked up. */
const MANY = 3;

const keyOf = ({ only, sized }: Part): unknown => (only ? only.value : sized?.size);

/** The options from an index on that one table can tell apart. */
function tableFrom(options: readonly Part[], start: number): Map<unknown, Write> {
  const table = new Map<unknown, Write>();
  const first = options[start]!;
  for (let i = start; i < options.length; i++) {
    const option = options[i]!;
    const alike = first.only
      ? option.only
      : option.sized && option.sized.measure === first.sized?.measure;
    if (!alike || table.has(keyOf(option))) break;
    table.set(keyOf(option), option.write);
  }
  return table;
}

export function planFor(all: readonly Part[], sort: Sorts): Stage[] {
  const options = all.filter(({ sorts }) => sorts & sort);
  const plan: Stage[] = [];
  for (let i = 0; i < options.length;) {
    const { write, only, sized } = options[i]!;
    const table = tableFrom(options, i);
    const isTabled = table.size >= MANY;
    plan.push({
      write: isTabled ? undefined : write,
      table: isTabled ? table : undefined,
      measure: isTabled && !only ? sized!.measure : undefined,
    });
    i += isTabled ? table.size : 1;
  }
  return plan;
}

export function pick({ write, table, measure }: Stage, value: unknown): Write | undefined {
  return write ?? table!.get(measure === undefined ? value : measure(value as never));
}

/** What some options take, for a value that none of them was tried on. */
export function expectedBy(options: readonly Part[]): string[] {
  const sorts = options.reduce((all, { only, sorts }) => (only ? all : all | sorts), 0);
  const constants = options.filter((option) => option.only && !(option.sorts & sorts));
  return [...namesOf(sorts), ...constants.map(({ only }) => show(only!.value))];
}
