import { expecting, tie } from "../../failure.js";
import type { CoreParser } from "../../node.js";
import {
  ITEMS,
  PROBE_DEPTH,
  TEXT,
  type Failure,
  type Input,
  type Run,
  type State,
} from "../../state.js";
import { startOf } from "../../../regexp/start.js";
import { probe, type Probe } from "./probe.js";

/** Which of some parsers are worth running before one unit of input: a list, in order. */
export interface Plan {
  /** Absent in the last entry. */
  readonly run: Run | undefined;
  readonly index: number;
  /** What the parsers passed over between the previous entry and this one would have expected. */
  skipped: Failure;
  readonly next: Plan | undefined;
}

/** Gives the plan for the unit at an offset. Each plan is made when it is first needed. */
export function dispatcher(parsers: readonly CoreParser[]): (state: State, at: number) => Plan {
  const plans: Plan[] = [];
  const probes: (Probe | false)[] = [];
  let all: Plan | undefined;

  const makePlan = (input: Input, at: number): Plan =>
    parsers.reduceRight<Plan>(
      (next, { run }, index) => {
        const known = all && (probes[index] ??= probe(run, input, startOf));
        const unit = input[at];
        if (
          !known ||
          known.starts.some(
            (start) => start === unit || (start as Partial<RegExp>).test?.(unit as string),
          )
        )
          return { run, index, skipped: expecting(), next };
        next.skipped = tie(known.failure, next.skipped);
        return next;
      },
      { run: undefined, index: -1, skipped: expecting(), next: undefined },
    );

  return (state, at) => {
    const { input, kind } = state;
    // The first call tries them all, so a parser that `chain` makes for one use is not probed.
    if (all !== undefined && at < state.length && kind !== ITEMS && state.room >= PROBE_DEPTH) {
      const code = kind === TEXT ? (input as string).charCodeAt(at) : (input[at] as number);
      if (code < 256) return (plans[code] ??= makePlan(input, at));
    }
    return (all ??= makePlan(input, at));
  };
}
