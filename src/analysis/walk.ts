import type { CoreParser } from "../core/node.js";
import { nameOf, partsOf } from "../inspect/grammar/nodes.js";

/** A grammar may unfold for ever, by making a new `lazy` at each level. */
const MAX_RULES = 5000;
const MAX_PARSERS = 50_000;

/** Where a parser stands in a grammar. */
export interface Place {
  /** The parser before it on a shortest way from the top. */
  readonly parent: CoreParser | undefined;
  /** The innermost named rule on that way, itself included. */
  readonly rule: string | undefined;
  /** How many times other parsers refer to it. */
  uses: number;
}

export interface Grammar {
  /** Every parser, nearest to the top first. */
  readonly places: ReadonlyMap<CoreParser, Place>;
  /** Whether some rules were left unopened because there seemed no end to them. */
  readonly endless: boolean;
}

export function readGrammar(root: CoreParser, parts = partsOf): Grammar {
  const places = new Map<CoreParser, Place>([
    [root, { parent: undefined, rule: nameOf(root), uses: 1 }],
  ]);
  let rules = 0;
  let endless = false;
  for (const [parent, { rule }] of places) {
    if (parent.node.kind === "rule" && (++rules > MAX_RULES || places.size > MAX_PARSERS)) {
      endless = true;
      continue;
    }
    for (const part of parts(parent)) {
      const place = places.get(part);
      if (place) place.uses++;
      else places.set(part, { parent, rule: nameOf(part) ?? rule, uses: 1 });
    }
  }
  return { places, endless };
}
