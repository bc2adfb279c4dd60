import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { passOf, type Memoized } from "./pass.js";
import { runAs } from "./run-as.js";

/** Thrown when a `memo` that has kept no values is asked for one. */
const VALUES_WANTED = "pipeparse: a memo must keep its values";

/** Makes an attempt at a pass, and again if a `memo` turns out to need its values. */
export function untilSettled<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (thrown !== VALUES_WANTED) throw thrown;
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
      if (table) throw VALUES_WANTED;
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
    const { reach, low, room } = pass;
    const claims = Math.sign(pass.claims - from.claims);
    table.set(at, { reach, low, room, claims, spans: Math.sign(pass.spans - from.spans) });
    pass.include(from);
    return value;
  });
}
