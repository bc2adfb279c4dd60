import type { CoreParser, DynamicNode } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import { passOf } from "./pass.js";
import { runAs } from "./run-as.js";

/** How many parsers are kept for one `chain`. */
const MAX_MADE = 4096;

/**
 * A `chain` that makes one parser for each plain value. That saves copying it at each use, and lets
 * a later pass find the outcomes of its parts.
 */
export function steadyChain(chain: CoreParser, site: object): CoreParser {
  const { children, fn } = chain.node as DynamicNode;
  const first = children[0]!;
  const making = runAs(first, (state, at) => {
    const value = first.run(state, at, true);
    if (state.end < 0) return undefined;
    const tables = passOf(state)?.memory.made;
    if (!tables || Object(value) === value) return () => fn(value);
    let made = tables.get(site);
    if (!made || made.size > MAX_MADE) tables.set(site, (made = new Map()));
    if (!made.has(value)) made.set(value, toParser(fn(value)));
    return () => made.get(value);
  });
  return withFields(chain, { children: [making], fn: (make: () => unknown) => make() });
}
