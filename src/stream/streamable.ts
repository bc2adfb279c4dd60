import { factsOf, partsOf, readersOf } from "../analysis/table.js";
import { readGrammar, unlessBroken } from "../analysis/walk.js";
import { GrammarError } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";

/**
 * Refuses an item that cannot be streamed, and gives the kinds of input that it needs. What `chain`
 * and `generate` make is refused when it runs.
 */
export function checkStreamable(item: CoreParser): number {
  const readers = readGrammar(item, unlessBroken(readersOf)).places;
  for (const part of readGrammar(item, unlessBroken(partsOf)).places.keys()) {
    const refusal = factsOf(part.node).refusal(part.node, readers.has(part));
    if (refusal) throw new GrammarError(refusal);
  }
  return [...readers.keys()].reduce((kinds, { reads }) => kinds | reads, 0);
}
