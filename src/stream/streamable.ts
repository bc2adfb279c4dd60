import { abilitiesIn } from "../analysis/abilities.js";
import { factsOf, partsOf, readersOf } from "../analysis/table.js";
import { readGrammar, unlessBroken, type Grammar } from "../analysis/walk.js";
import { BE_EMPTY } from "../core/abilities.js";
import { GrammarError } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";
import { remembered } from "../regexp/cache.js";

/** The parts that may meet the end of the buffer. A field is all there before its parser runs. */
function exposedParts(parser: CoreParser): readonly CoreParser[] {
  const { node } = parser;
  if (node.kind === "region" && node.mode === "field") return node.children.slice(0, 1);
  return node.kind === "ascii" ? node.children : readersOf(parser);
}

/** The parts whose offsets refer to the same origin. */
function unanchoredParts(parser: CoreParser): readonly CoreParser[] {
  return parser.node.kind === "wrapper" && parser.node.anchors ? [] : readersOf(parser);
}

/**
 * Refuses an item that cannot be streamed, and gives the kinds of input that it needs. What `chain`
 * and `generate` make is refused when it runs.
 */
export function checkStreamable(item: CoreParser): number {
  const reach = (parts: typeof partsOf): Grammar["places"] =>
    readGrammar(item, unlessBroken(parts)).places;
  const exposed = reach(exposedParts);
  const unanchored = reach(unanchoredParts);
  for (const part of reach(partsOf).keys()) {
    const refusal = factsOf(part.node).refusal(part.node, exposed.has(part), !unanchored.has(part));
    if (refusal) throw new GrammarError(refusal);
  }
  return [...reach(readersOf).keys()].reduce((kinds, { reads }) => kinds | reads, 0);
}

/** Whether a parser is certain to consume something when it matches. */
export const mustConsume = /* @__PURE__ */ remembered((parser: CoreParser): boolean => {
  const can = abilitiesIn(readGrammar(parser, unlessBroken(partsOf)));
  return !(can(parser) & BE_EMPTY);
});
