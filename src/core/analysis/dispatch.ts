import { createState } from "../execute.js";
import { expecting, tie } from "../failure.js";
import type { Kernel } from "../node.js";
import { ITEMS, TEXT, type Failure, type Input, type Run, type State } from "../state.js";
import { firstOf, NON_ASCII } from "./first.js";

/** Which of some parsers are worth running before one unit of input: a list, in order. */
export interface Plan {
  /** Absent in the last entry. */
  readonly run: Run | undefined;
  readonly index: number;
  /** What the parsers passed over before this entry would have expected. */
  readonly skipped: Failure;
  /** How much `State.room` they would have needed. */
  readonly depth: number;
  readonly next: Plan | undefined;
}

/** How a parser fails before a unit that it cannot start with: just as on empty input. */
export function mismatchOf(parser: Kernel, sample: Input): Failure {
  if (!parser.facts.mismatch) {
    const state = createState(sample.slice(0, 0), {});
    parser.run(state, 0, false);
    parser.facts.mismatch = state.failure;
  }
  return parser.facts.mismatch;
}

/** Without a unit, the plan runs every parser. */
function makePlan(parsers: readonly Kernel[], sample: Input, unit?: number): Plan {
  let skipped = expecting();
  let depth = 0;
  const entries: [Run | undefined, number, Failure][] = [];
  parsers.forEach((parser, index) => {
    const first = unit === undefined ? undefined : firstOf(parser);
    if (first && !first.empty && !((first.units >> BigInt(unit!)) & 1n)) {
      skipped = tie(skipped, mismatchOf(parser, sample));
      depth = Math.max(depth, first.depth);
    } else {
      entries.push([parser.run, index, skipped]);
    }
  });
  return entries.reduceRight<Plan>(
    (next, [run, index, skipped]) => ({ run, index, skipped, depth, next }),
    { run: undefined, index: -1, skipped, depth, next: undefined },
  );
}

/** Gives the plan for the unit at an offset. Each plan is made when it is first needed. */
export function dispatcher(parsers: readonly Kernel[]): (state: State, at: number) => Plan {
  const plans: Plan[] = [];
  let all: Plan | undefined;
  return (state, at) => {
    const { input, kind } = state;
    // The first call tries them all, so a parser that `chain` makes for one use is not analysed.
    if (all && at < state.length && kind !== ITEMS) {
      const unit =
        kind === TEXT
          ? Math.min((input as string).charCodeAt(at), NON_ASCII)
          : (input[at] as number);
      const plan = (plans[unit] ??= makePlan(parsers, input, unit));
      if (plan.depth <= state.room) return plan;
    }
    return (all ??= makePlan(parsers, input));
  };
}
