import { mayStartWith } from "../../../regexp/start.js";
import { expecting, tie } from "../../failure.js";
import { unitAt } from "../../input.js";
import type { CoreParser } from "../../node.js";
import {
  ITEMS,
  PROBE_DEPTH,
  type Failure,
  type Run,
  type Shared,
  type State,
} from "../../state.js";
import { isRegExp } from "../../to-parser.js";
import { firstUnitOf, probe, type Probe, type Terminal } from "./probe.js";

/** Which of some parsers are worth running before one unit of input: a list, in order. */
export interface Plan {
  /** Absent in the last entry. */
  readonly run: Run | undefined;
  readonly index: number;
  /** What the parsers passed over between the previous entry and this one would have expected. */
  skipped: Failure;
  readonly next: Plan | undefined;
}

/** Gives a shorter plan than the usual one for many parsers, if it has one. */
export type Shortlist = (
  parsers: readonly CoreParser[],
  state: State,
  at: number,
) => Plan | undefined;

export interface PlanningShared extends Shared {
  /** Set for a run whose errors nobody reads. */
  shortlist?: Shortlist | undefined;
}

/** Fewer parsers than this are tried sooner than they are looked up. */
const MANY = 16;

/** Gives how a parser fails before a unit that it cannot start with; nothing if it must be run. */
type Guard = (unit: number) => Failure | undefined;

/** Units from here on are rare enough to go without a plan. */
const PLANNED = 256;

function startTestOf(terminal: Terminal): (unit: number) => boolean {
  return isRegExp(terminal) ? mayStartWith(terminal) : (unit) => unit === firstUnitOf(terminal);
}

/** Makes a test of whether a parser that was probed may start with a unit. Only "no" is certain. */
export function startTestFor(found: Probe | undefined): (unit: number) => boolean {
  const tests = found?.terminals.map(startTestOf);
  return (unit) => tests?.some((mayStart) => mayStart(unit)) ?? true;
}

function guardOf(run: Run, sample: State["input"]): Guard {
  const found = probe(run, sample);
  if (!found || found.passes) return () => undefined;
  const mayStart = startTestFor(found);
  return (unit) => (mayStart(unit) ? undefined : found.failure);
}

function makePlan(
  parsers: readonly CoreParser[],
  skippedAt: (index: number) => Failure | undefined,
): Plan {
  let plan: Plan = { run: undefined, index: -1, skipped: expecting(), next: undefined };
  for (let index = parsers.length - 1; index >= 0; index--) {
    const skipped = skippedAt(index);
    if (skipped) plan.skipped = tie(skipped, plan.skipped);
    else plan = { run: parsers[index]!.run, index, skipped: expecting(), next: plan };
  }
  return plan;
}

/** Gives the plan for the unit at an offset. Each plan is made when it is first needed. */
export function predictor(parsers: readonly CoreParser[]): (state: State, at: number) => Plan {
  const plans: Plan[] = [];
  let guards: Guard[] | undefined;
  let all: Plan | undefined;

  const planFor = (unit: number, sample: State["input"]): Plan => {
    guards ??= parsers.map(({ run }) => guardOf(run, sample));
    return makePlan(parsers, (index) => guards![index]!(unit));
  };

  const areMany = parsers.length >= MANY;

  return (state, at) => {
    const short = areMany && (state.shared as PlanningShared).shortlist?.(parsers, state, at);
    if (short) return short;
    // The first call tries them all, so a parser that `chain` makes for one use is not probed.
    if (all === undefined) return (all = makePlan(parsers, () => undefined));
    const { kind } = state;
    if (at >= state.length || kind === ITEMS || state.depthLeft < PROBE_DEPTH) return all;
    const unit = unitAt(state, at);
    return unit < PLANNED ? (plans[unit] ??= planFor(unit, state.input)) : all;
  };
}
