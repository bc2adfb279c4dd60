import { runAs } from "../analysis/run-as.js";
import type { CoreParser } from "../core/node.js";
import type { Run } from "../core/state.js";
import type { Trail } from "../core/trail.js";
import { passOf } from "./pass.js";
import { levelsLeft } from "./point.js";
import { isWorthScouting, scout } from "./scout.js";

/** How a site differs from the usual one. */
export interface SiteOptions {
  /** How many rules deeper it runs its parts. */
  readonly depth?: number;
  /** The part whose value it needs. */
  readonly valued?: Run | undefined;
  /** Whether that part alone goes over a match that is known, for a pass that must see it run. */
  readonly checks?: boolean | undefined;
  /** Its value is the parser that a `chain` runs next, and is kept with the outcome. */
  readonly makes?: boolean;
}

/**
 * Variables are compared by identity, and a second run would make an object anew. Every outcome that
 * saw the first would then be lost, so a match that sets one is kept however brief it is.
 */
function setsObject(before: Trail, after: Trail): boolean {
  const newest = after?.bindings;
  return (
    newest !== before?.bindings && newest !== undefined && Object(newest.value) === newest.value
  );
}

/** A parser whose long matches are kept, and reused where nobody wants their value. */
export function reusingMatches(
  parser: CoreParser,
  site: object,
  { depth = 0, valued, checks, makes = false }: SiteOptions = {},
): CoreParser {
  const { run } = parser;
  return runAs(parser, (state, at, keep) => {
    const pass = passOf(state);
    if (pass === undefined) return run(state, at, keep);
    const { editable } = pass.outcomes;
    pass.depthLeft = Math.min(pass.depthLeft, levelsLeft(state) - depth);
    if (at === pass.growingAt || (makes && editable)) return run(state, at, keep);
    if ((makes || !keep) && pass.mayHave(at)) {
      const known = pass.find(site, at);
      if (known) {
        pass.reuse(at, known);
        return known.made;
      }
      if (checks && pass.knows?.(site, at)) return valued!(state, at, false);
    }
    if (valued && isWorthScouting(pass, at) && !scout(pass, valued, at)) return undefined;
    const from = pass.open(at);
    pass.depthLeft -= depth;
    const value = run(state, at, keep);
    const isNeeded = state.end >= 0 && !editable && (makes || setsObject(from.trail, state.trail));
    if (isNeeded || state.end - at >= pass.grain) {
      const to = pass.open(state.end);
      pass.keep(site, from, to, to, makes ? (value as CoreParser) : undefined);
      pass.include(to);
    }
    pass.include(from);
    return value;
  });
}
