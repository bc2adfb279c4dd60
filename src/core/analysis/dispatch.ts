import { expecting, tie } from "../failure.js";
import type { Kernel } from "../node.js";
import { ITEMS, TEXT, type Failure, type Input, type Run, type State } from "../state.js";
import { canStart, probe, PROBE_DEPTH, type Probe } from "./probe.js";

/** Which of some parsers are worth running before one unit of input: a list, in order. */
export interface Plan {
  /** Absent in the last entry. */
  run: Run | undefined;
  index: number;
  /** What the parsers passed over before this entry would have expected. */
  skipped: Failure;
  next: Plan | undefined;
}

/** Gives the plan for the unit at an offset. Each plan is made when it is first needed. */
export function dispatcher(parsers: readonly Kernel[]): (state: State, at: number) => Plan {
  const plans: Plan[] = [];
  let probes: (Probe | undefined)[] | undefined;
  let all: Plan | undefined;

  const makePlan = (input: Input, at?: number): Plan => {
    const entry = (skipped: Failure): Plan => ({
      run: undefined,
      index: -1,
      skipped,
      next: undefined,
    });
    const plan = entry(expecting());
    let last = plan;
    parsers.forEach((parser, index) => {
      const known = all && (probes ??= parsers.map((each) => probe(each, input)))[index];
      if (known && !canStart(known, input[at!])) {
        last.skipped = tie(last.skipped, known.failure);
      } else {
        last.run = parser.run;
        last.index = index;
        last = last.next = entry(last.skipped);
      }
    });
    return plan;
  };

  return (state, at) => {
    const { input, kind } = state;
    // The first call tries them all, so a parser that `chain` makes for one use is not probed.
    if (all && at < state.length && kind !== ITEMS && state.room >= PROBE_DEPTH) {
      const code = kind === TEXT ? (input as string).charCodeAt(at) : (input[at] as number);
      if (code < 256) return (plans[code] ??= makePlan(input, at));
    }
    return (all ??= makePlan(input));
  };
}
