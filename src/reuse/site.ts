import type { CoreParser } from "../core/node.js";
import type { Run } from "../core/state.js";
import { passOf } from "./pass.js";
import { runAs } from "./run-as.js";

/**
 * A parser whose long matches are kept, and reused where nobody wants their value. `bare` is a
 * quicker way to go over a match that is known, for a watcher.
 */
export function reusingMatches(parser: CoreParser, site: object, bare?: Run): CoreParser {
  const { run } = parser;
  const depth = parser.node.kind === "rule" ? 1 : 0;
  return runAs(parser, (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return run(state, at, keep);
    if (state.room - depth < pass.room) pass.room = state.room - depth;
    if (at === pass.growingAt) return run(state, at, keep);
    if (!keep && pass.mayHave(at)) {
      const known = pass.find(site, at, 0);
      if (known) return pass.reuse(at, known);
      if (bare && pass.knows(site, at)) return bare(state, at, false);
    }
    const from = pass.open(at);
    pass.room -= depth;
    const value = run(state, at, keep);
    if (state.end - at >= pass.grain) {
      const to = pass.open(state.end);
      pass.keep(site, from, to, to, 0);
      pass.include(to);
    }
    pass.include(from);
    return value;
  });
}
