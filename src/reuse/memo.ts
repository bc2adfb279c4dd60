import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { passOf, type Memoized } from "./pass.js";
import { runAs } from "../analysis/run-as.js";

/** Thrown by a part of a copy that has changed how it runs, as a `memo` does when first asked for a value. */
export const START_OVER = "pipeparse: the pass must start over";

/** Makes an attempt at a pass, and again for as long as that throws `START_OVER`. */
export function untilSettled<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (thrown !== START_OVER) throw thrown;
    }
  }
}

/**
 * A `memo` whose entries bring their footprints with them. Its table must be of one sort, since a
 * left recursion finds its seed there: it builds no values until the first is wanted, and then all.
 */
export function trackedMemo(memo: CoreParser): CoreParser {
  const child = memo.node.children[0]!;
  let valued = false;
  const growing = runAs(child, (state, at) => {
    const pass = passOf(state)!;
    const outer = pass.growingAt;
    pass.growingAt = at;
    const value = child.run(state, at, valued);
    pass.growingAt = outer;
    return value;
  });
  const { run } = withFields(memo, { children: [growing] });

  return runAs(memo, (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return memo.run(state, at, keep);
    let table = pass.memoized.get(memo);
    if (keep && !valued) {
      valued = true;
      if (table) throw START_OVER;
    }
    if (!table) pass.memoized.set(memo, (table = new Map<number, Memoized>()));
    const from = pass.open(at);
    const value = run(state, at, keep);
    const earlier = table.get(at);
    if (earlier) {
      pass.include(earlier);
      pass.claims += earlier.claims;
      pass.spans += earlier.spans;
    }
    const { reach, low, depthLeft } = pass;
    const claims = Math.sign(pass.claims - from.claims);
    table.set(at, { reach, low, depthLeft, claims, spans: Math.sign(pass.spans - from.spans) });
    pass.include(from);
    return value;
  });
}
