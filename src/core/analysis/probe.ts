import { createState } from "../execute.js";
import type { Kernel } from "../node.js";
import { FAILED, type Failure, type Input } from "../state.js";
import { startOf } from "./pattern-start.js";

/** How many rules a probe may enter. With less room than this, a run must skip nothing. */
export const PROBE_DEPTH = 32;

/** Before a unit that it cannot start with, a parser just fails in this way, with no effects. */
export interface Probe {
  readonly failure: Failure;
  /** The literals and patterns that it tries first: a pattern as its `startOf`. */
  readonly leaves: readonly (RegExp | string | Uint8Array)[];
}

/**
 * Finds what a parser can start with, by running it on empty input and noting what it tries, as a
 * stream would. It gives up on a parser that succeeds there, commits, or reaches a callback.
 */
export function probe(parser: Pick<Kernel, "run">, sample: Input): Probe | undefined {
  const state = createState(sample.slice(0, 0), { maxDepth: PROBE_DEPTH });
  const leaves: (RegExp | string | Uint8Array)[] = [];
  state.more = (leaf) => {
    if (!leaf) throw state;
    leaves.push((leaf as string).length ? leaf : startOf(leaf as RegExp));
  };
  try {
    parser.run(state, 0, false);
    if (state.end === FAILED) return { failure: state.failure, leaves };
  } catch {
    // Either the hook gave up, or a rule is broken, which a run reports if it gets there.
  }
  return undefined;
}

/** `unit` is a byte, or a string of one character. */
export function canStart({ leaves }: Probe, unit: unknown): boolean {
  return leaves.some(
    (leaf) => (leaf as Partial<RegExp>).test?.(unit as string) ?? (leaf as string)[0] === unit,
  );
}
