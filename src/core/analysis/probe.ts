import { createState } from "../execute.js";
import type { Kernel } from "../node.js";
import { FAILED, type Failure, type Input } from "../state.js";
import { startOf } from "./pattern-start.js";

/** How many rules a probe may enter. With less room than this, a run must skip nothing. */
export const PROBE_DEPTH = 32;

/** Before a unit that it cannot start with, a parser just fails in this way, with no effects. */
export interface Probe {
  readonly failure: Failure;
  /** The first unit of each literal that it tries, and the `startOf` of each pattern. */
  readonly starts: readonly unknown[];
}

/**
 * Finds what a parser can start with, by running it on empty input and noting what it tries, as a
 * stream would. It gives up on a parser that succeeds there, commits, or reaches a callback.
 */
export function probe(parser: Pick<Kernel, "run">, sample: Input): Probe | undefined {
  const state = createState(sample.slice(0, 0), { maxDepth: PROBE_DEPTH });
  const starts: unknown[] = [];
  state.more = (leaf) => {
    if (!leaf) throw state;
    starts.push((leaf as string)[0] ?? startOf(leaf as RegExp));
  };
  try {
    parser.run(state, 0, false);
    if (state.end === FAILED) return { failure: state.failure, starts };
  } catch {
    // Either the hook gave up, or a rule is broken, which a run reports if it gets there.
  }
  return undefined;
}

/** `unit` is a byte, or a string of one character. */
export function canStart({ starts }: Probe, unit: unknown): boolean {
  return starts.some(
    (start) => start === unit || (start as Partial<RegExp>).test?.(unit as string),
  );
}
