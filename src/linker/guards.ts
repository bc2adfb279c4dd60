// The tables by which generated code passes over the parsers that cannot start with the next unit.
import { expecting, record, tie } from "../core/failure.js";
import { probe } from "../core/kinds/choice/probe.js";
import type { CoreParser } from "../core/node.js";
import { BYTES, type Failure, type Input, type State } from "../core/state.js";
import { includes, type Ranges } from "../regexp/ranges.js";

/** A parser that may be passed over, and the units before which it must run. */
type Guarded = readonly [parser: CoreParser, starts: Ranges];

export function emptyInput(kind: number): Input {
  return kind & BYTES ? new Uint8Array() : "";
}

/** What a parser expects before a unit that it cannot start with, as it does on empty input. */
export function failureOf({ run }: CoreParser, kind: number): Failure {
  return probe(run, emptyInput(kind))?.failure ?? expecting();
}

/** For each unit of ASCII, 1 if it is in a set. */
export function tableOf(ranges: Ranges): Uint8Array {
  const table = new Uint8Array(128);
  for (const { low, high } of ranges) table.fill(1, low, high + 1);
  return table;
}

/** For each unit up to 255, the first of some sets that has it. */
export function firstCandidates(sets: readonly Ranges[]): Uint16Array {
  const table = new Uint16Array(256).fill(sets.length);
  for (let index = sets.length; index--;)
    for (const { low, high } of sets[index]!) table.fill(index, low, high + 1);
  return table;
}

/** Makes a function that records what the parsers that were passed over would have expected. */
export function skippedRecorder(
  guarded: readonly Guarded[],
  kind: number,
): (state: State, at: number, unit: number) => void {
  const failures: Failure[] = [];
  const skippedBefore = (unit: number): Failure | false => {
    let all: Failure | undefined;
    guarded.forEach(([parser, starts], index) => {
      if (!includes(starts, unit))
        all = tie(all ?? expecting(), (failures[index] ??= failureOf(parser, kind)));
    });
    return all ?? false;
  };
  /** By unit, from -1 for the end of the input. */
  const known: (Failure | false)[] = [];
  return (state, at, unit) => {
    if (at < state.furthest) return;
    const failure = unit < 256 ? (known[unit + 1] ??= skippedBefore(unit)) : skippedBefore(unit);
    if (failure !== false) record(state, at, failure);
  };
}
