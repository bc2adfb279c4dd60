import { createState } from "../../execute.js";
import { FAILED, PROBE_DEPTH, type Failure, type Input, type Run } from "../../state.js";

/** A literal or a pattern, as a parser tells `state.more` of it. */
export type Leaf = RegExp | string | Uint8Array;

/** All that a parser does before a unit that none of its leaves can start with. */
export interface Probe {
  /** The literals and patterns that it tries first. */
  readonly leaves: readonly Leaf[];
  /** Whether it succeeds there, consuming nothing. If not, it fails. */
  readonly passes: boolean;
  /** What it records, if anything. */
  readonly failure: Failure | undefined;
}

/**
 * Finds what a parser can start with, by running it on empty input and noting what it tries, as a
 * stream would. It gives up on one that commits, reaches an effect or asks about the end itself.
 */
export function probe(run: Run, sample: Input, maxDepth = PROBE_DEPTH): Probe | undefined {
  const state = createState(sample.slice(0, 0), { maxDepth });
  const leaves: Leaf[] = [];
  state.probing = true;
  state.more = (leaf) => {
    if (!leaf) throw state;
    leaves.push(leaf);
  };
  try {
    run(state, 0, false);
  } catch {
    // Either the hook gave up, or a rule is broken, which a run reports if it gets there.
    return undefined;
  }
  if (state.end < FAILED) return undefined;
  return { leaves, passes: state.end >= 0, failure: state.far >= 0 ? state.failure : undefined };
}

export function firstUnitOf(literal: string | Uint8Array): number {
  return typeof literal === "string" ? literal.charCodeAt(0) : literal[0]!;
}
