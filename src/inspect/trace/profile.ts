import { asParser } from "../../core/parser.js";
import type { ParseOptions } from "../../core/results.js";
import type { Parser } from "../../core/types.js";
import { logCalls } from "./calls.js";

/** How often one rule ran. */
export interface RuleProfile {
  name: string;
  calls: number;
  /** The calls that ran it again at an offset. One that `memo` answers is not a repeat. */
  repeats: number;
}

interface Tally extends RuleProfile {
  readonly seen: Set<number | string>;
  /** The steps spent in those of its repeats that no other repeat caused. */
  wasted: number;
}

/**
 * Counts the calls of each named rule on an input, and puts first the rule whose reruns waste most.
 *
 * @example
 * const A = string("a").pipe(named("A"));
 * profile(alt(seq(A, "b"), seq(A, "c")), "ac"); // => [{ name: "A", calls: 2, repeats: 1 }]
 */
export function profile<I>(
  parser: Parser<unknown, I>,
  input: NoInfer<I>,
  options: ParseOptions = {},
): RuleProfile[] {
  const tallies = new Map<string, Tally>();
  let openRepeats = 0;
  logCalls<Tally | undefined>(asParser(parser), input, options, false, {
    restart() {
      tallies.clear();
      openRepeats = 0;
    },
    enter(name, start, path) {
      let tally = tallies.get(name);
      if (!tally)
        tallies.set(name, (tally = { name, calls: 0, repeats: 0, seen: new Set(), wasted: 0 }));
      tally.calls++;
      const { size } = tally.seen;
      if (tally.seen.add(path ? path + start : start).size > size) return undefined;
      openRepeats++;
      return tally;
    },
    exit(repeated, _ok, _end, steps) {
      if (!repeated) return;
      if (steps) repeated.repeats++;
      if (!--openRepeats) repeated.wasted += steps;
    },
  });
  return [...tallies.values()]
    .sort((a, b) => b.wasted - a.wasted || b.repeats - a.repeats || b.calls - a.calls)
    .map(({ name, calls, repeats }) => ({ name, calls, repeats }));
}
