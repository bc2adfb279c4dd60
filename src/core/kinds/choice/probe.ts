import { createState } from "../../execute.js";
import { FAILED, PROBE_DEPTH, type Failure, type Input, type Run } from "../../state.js";

/** Before a unit that it cannot start with, a parser just fails in this way, with no effects. */
export interface Probe {
  readonly failure: Failure;
  /** The first unit of each literal that it tries, and the start of each pattern. */
  readonly starts: readonly unknown[];
}

/**
 * Finds what a parser can start with, by running it on empty input and noting what it tries, as a
 * stream would. It gives up on a parser that succeeds there, commits, or reaches a callback.
 */
export function probe(
  run: Run,
  sample: Input,
  startOfPattern: (regexp: RegExp) => unknown,
): Probe | false {
  const state = createState(sample.slice(0, 0), { maxDepth: PROBE_DEPTH });
  const starts: unknown[] = [];
  state.more = (leaf) => {
    if (!leaf) throw state;
    starts.push((leaf as string)[0] ?? startOfPattern(leaf as RegExp));
  };
  try {
    run(state, 0, false);
    return state.end === FAILED && { failure: state.failure, starts };
  } catch {
    // Either the hook gave up, or a rule is broken, which a run reports if it gets there.
    return false;
  }
}
