import { runAs } from "../analysis/run-as.js";
import { guardEffect } from "../core/failure.js";
import type { CoreParser, DynamicNode } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import { passOf } from "./pass.js";
import { reusingMatches } from "./site.js";

/** How many parsers are kept for one `chain`. */
const MAX_MADE = 4096;

/**
 * A `chain` that runs the same parser as in the pass before, so that the outcomes of its parts are
 * found again. It makes one for each plain value, which also saves copying it at each use. Where the
 * input is not edited, it keeps the one for any value with the outcome of its first part.
 */
export function steadyChain(chain: CoreParser, original: CoreParser): CoreParser {
  const { children, fn } = chain.node as DynamicNode;
  const first = children[0]!;
  const site = {};
  const making = runAs(first, (state, at) => {
    const value = first.run(state, at, true);
    if (state.end < 0) return undefined;
    guardEffect(state);
    const pass = passOf(state);
    const tables = pass?.outcomes.made;
    if (!tables || Object(value) === value) {
      if (pass) pass.opaqueCalls++;
      return toParser(fn(value));
    }
    let made = tables.get(original);
    if (!made || made.size > MAX_MADE) tables.set(original, (made = new Map()));
    if (!made.has(value)) made.set(value, toParser(fn(value)));
    return made.get(value);
  });
  return withFields(chain, {
    children: [reusingMatches(making, site, { makes: true })],
    fn: (made: unknown) => made,
  });
}
