import { rebuilder } from "../analysis/rebuild.js";
import { isLeaf, soleChild } from "../analysis/table.js";
import type { CoreParser } from "../core/node.js";
import { withFields } from "../core/parser.js";
import { steadyChain } from "./chain.js";
import { countedRounds } from "../core/kinds/counted.js";
import { constant } from "../core/kinds/literal/literal.js";
import { reusingCounted, reusingRounds } from "./loops.js";
import { trackedMemo } from "./memo.js";
import { reusingMatches } from "./site.js";
import { byNeed, isCheck, withoutValue } from "./values.js";

/** What else a copy of a grammar is to do. Each function gives the parser to use in a copy's place. */
export interface Instruments {
  /** For each child of a parser, before that is linked to it. */
  part?(copy: CoreParser, parent: CoreParser, index: number): CoreParser;
  /** For each parser. */
  whole?(copy: CoreParser, original: CoreParser): CoreParser;
}

/** So few rounds are not worth grouping. */
const FEW_ROUNDS = 8;

/** Whether a parser is one leaf, with nothing inside it to reuse. */
function isSimple(parser: CoreParser): boolean {
  if (isLeaf(parser)) return true;
  const child = parser.node.kind === "rule" ? undefined : soleChild(parser);
  return child !== undefined && isSimple(child);
}

/**
 * Rounds with nothing between them belong to their item, whichever loop ran them. So they are found
 * again even if `chain` or `generate` makes the loop anew.
 */
function siteOfRounds(loop: CoreParser): object {
  const { kind, children } = loop.node;
  if (kind === "counted") return children[1]!.node;
  return kind === "repeat" && children.length === 1 ? children[0]!.node : loop;
}

/** Adds the places where outcomes are kept. Any other kind is run, with what is inside it reused. */
function withSites(copy: CoreParser, original: CoreParser): CoreParser {
  const { node } = copy;
  if (node.kind === "rule") return reusingMatches(copy, original);
  if (node.kind === "memo") return reusingMatches(trackedMemo(copy), original);
  if (node.kind === "dynamic" && node.mode === "chain") return steadyChain(copy, original);
  if (node.kind === "repeat" ? node.max === Infinity : node.kind === "block" && !node.aligned)
    return reusingRounds(copy, siteOfRounds(original));
  if (node.kind === "counted" && node.children[1])
    return reusingCounted(copy, siteOfRounds(original));
  if (node.kind === "repeat" && node.exact && node.max > FEW_ROUNDS)
    return reusingCounted(
      countedRounds(constant(node.max), node.children[0]!),
      siteOfRounds(original),
    );
  if (isCheck(copy) && !isSimple(original.node.children[0]!))
    return reusingMatches(copy, original, node.children[0]!.run);
  return copy;
}

function reusing(copy: CoreParser, original: CoreParser): CoreParser {
  const valued = withSites(copy, original);
  const bare = withoutValue(copy);
  if (!bare) return valued;
  // Without its fold, a loop is still a loop.
  return byNeed(valued, copy.node.kind === "repeat" ? withSites(bare, original) : bare);
}

/**
 * A copy of a grammar that reuses outcomes in a `Pass`, and calls a callback only for a value that is
 * wanted. Outcomes belong to the original's parsers, so all the copies of a grammar can share them.
 */
export function reusingCopy(parser: CoreParser, { part, whole }: Instruments = {}): CoreParser {
  return rebuilder((given, original) => {
    let copy = given;
    if (!isLeaf(original)) {
      const children = part && given.node.children.map((child, i) => part(child, original, i));
      copy = reusing(children ? withFields(given, { children }) : given, original);
    }
    return whole ? whole(copy, original) : copy;
  })(parser);
}
