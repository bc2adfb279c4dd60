import { createState } from "../../execute.js";
import { FAILED, PROBE_DEPTH, type Failure, type Run, type State } from "../../state.js";

/** A literal or a pattern, as a leaf tells the monitor of it. */
export type Terminal = RegExp | string | Uint8Array;

/** All that a parser does before a unit that none of its terminals can start with. */
export interface Probe {
  /** The literals and patterns that it tries first. */
  readonly terminals: readonly Terminal[];
  /** Whether it succeeds there, consuming nothing. If not, it fails. */
  readonly passes: boolean;
  /** What it records, if anything. */
  readonly failure: Failure | undefined;
}

/**
 * Finds what a parser can start with, by running it on empty input and noting what it tries, as a
 * stream would. It gives up on one that commits, reaches an effect or asks about the end itself.
 */
export function probe(run: Run, sample: State["input"], maxDepth = PROBE_DEPTH): Probe | undefined {
  const state = createState(sample.slice(0, 0), { maxDepth });
  const terminals: Terminal[] = [];
  state.probing = true;
  const note = (terminal: Terminal): unknown => terminals.push(terminal);
  state.monitor = {
    triesPattern: note,
    missedLiteral: note,
    reachedEnd() {
      throw state;
    },
  };
  try {
    run(state, 0, false);
  } catch {
    // Either the monitor gave up, or a rule is broken, which a run reports if it gets there.
    return undefined;
  }
  if (state.end < FAILED) return undefined;
  return {
    terminals,
    passes: state.end >= 0,
    failure: state.furthest >= 0 ? state.failure : undefined,
  };
}

export function firstUnitOf(literal: string | Uint8Array): number {
  return typeof literal === "string" ? literal.charCodeAt(0) : literal[0]!;
}
