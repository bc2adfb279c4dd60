import { demand } from "../core/errors.js";
import type { CoreParser } from "../core/node.js";

/** A grammar may unfold for ever, by making a new `lazy` at each level. */
const MAX_RULES = 1000;

/** Visits the parts of a grammar that are known before it runs. */
function partsOf(
  item: CoreParser,
  childrenOf: (parser: CoreParser) => readonly CoreParser[],
): Set<CoreParser> {
  const parts = new Set([item]);
  let rules = 0;
  for (const part of parts) {
    for (const child of childrenOf(part)) parts.add(child);
    try {
      if (part.node.kind === "rule" && rules++ < MAX_RULES) parts.add(part.node.target());
    } catch {
      // The run may never reach this rule. If it does, the error is thrown there.
    }
  }
  return parts;
}

/**
 * Refuses an item that cannot be streamed, and gives the kinds of input that it needs. What `chain`
 * and `generate` make is refused when it runs.
 */
export function checkStreamable(item: CoreParser): number {
  for (const { node } of partsOf(item, (parser) => parser.node.children)) {
    demand(node.kind !== "recover", "recover cannot be used in a stream");
  }
  // The second parser of a `reparse` reads a whole value, not the stream.
  const readers = partsOf(item, ({ node }) =>
    node.kind === "reparse" ? node.children.slice(0, 1) : node.children,
  );
  let kinds = 0;
  for (const { node, reads } of readers) {
    demand(
      node.kind !== "primitive" || node.name !== "custom",
      "custom cannot be used in a stream",
    );
    kinds |= reads;
  }
  return kinds;
}
