import { abilitiesIn } from "../analysis/abilities.js";
import { isInner, partsOf, partsWhere, type Role } from "../analysis/roles.js";
import { streamingOf } from "../analysis/streaming.js";
import { readGrammar, unlessBroken, type Grammar } from "../analysis/walk.js";
import { BE_EMPTY } from "../core/abilities.js";
import { GrammarError } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";
import { remembered } from "../regexp/cache.js";

/**
 * Refuses an item that cannot be streamed, and gives the kinds of input that it needs. What is not
 * known beforehand, such as what `chain` makes, is refused when it runs.
 */
export function checkStreamable(item: CoreParser): number {
  const reachedBy = (follows: (role: Role) => boolean): Grammar["places"] =>
    readGrammar(
      item,
      unlessBroken((parser) => partsWhere(parser, follows)),
    ).places;
  const exposed = reachedBy((role) => role !== "field" && role !== "value");
  const unanchored = reachedBy((role) => role !== "anchored" && !isInner(role));
  for (const part of reachedBy(() => true).keys()) {
    const standing = { exposed: exposed.has(part), unanchored: unanchored.has(part) };
    const refusal = streamingOf(part.node).refusal?.(part.node, standing);
    if (refusal) throw new GrammarError(refusal);
  }
  const readers = reachedBy((role) => !isInner(role));
  return [...readers.keys()].reduce((kinds, { reads }) => kinds | reads, 0);
}

/** Whether a parser is certain to consume something when it matches. */
export const mustConsume = /* @__PURE__ */ remembered((parser: CoreParser): boolean => {
  const can = abilitiesIn(readGrammar(parser, unlessBroken(partsOf)));
  return !(can(parser) & BE_EMPTY);
});
