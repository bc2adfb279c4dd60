import { probe } from "../../core/analysis/probe.js";
import { expecting, record, tie } from "../../core/failure.js";
import type { Kernel } from "../../core/node.js";
import { ITEMS, type Failure, type State } from "../../core/state.js";
import type { Patterns } from "./patterns.js";
import { includes, union, type Ranges } from "./ranges.js";

/** A parser need not run unless the next unit is in `starts`: it would just fail in this way. */
export interface Guard {
  readonly starts: Ranges;
  readonly failure: Failure;
}

export function guardOf(
  parser: Kernel,
  { input, kind }: State,
  patterns: Patterns,
): Guard | undefined {
  const probed = kind !== ITEMS && probe(parser.run, input, (regexp) => patterns.startsOf(regexp));
  if (!probed) return undefined;
  let starts: Ranges = [];
  for (const start of new Set(probed.starts)) {
    if (typeof start === "object") {
      starts = union(starts, start as Ranges);
    } else {
      const unit = typeof start === "string" ? start.charCodeAt(0) : (start as number);
      starts = union(starts, [[unit, unit]]);
    }
  }
  // A pattern that opens with an assertion may start with anything, and match at the very end too.
  const anything = starts[0]?.[0] === 0 && starts[0][1] > 127;
  return anything ? undefined : { starts, failure: probed.failure };
}

/** Makes a function that records what the guarded parsers, skipped before `unit`, would have expected. */
export function skippedRecorder(
  guards: readonly (Guard | undefined)[],
): (state: State, at: number, unit: number) => void {
  const skipped = (unit: number): Failure =>
    guards.reduce(
      (all, guard) => (guard && !includes(guard.starts, unit) ? tie(all, guard.failure) : all),
      expecting(),
    );
  /** By unit, from -1 for the end of the input. */
  const known: Failure[] = [];
  return (state, at, unit) => {
    if (at < state.far) return;
    const failure = unit < 256 ? (known[unit + 1] ??= skipped(unit)) : skipped(unit);
    // A hidden parser's failure expects nothing, but still has a place.
    if (failure.size || guards.some((guard) => guard && !includes(guard.starts, unit)))
      record(state, at, failure);
  };
}
