import type { CoreParser } from "../../core/node.js";
import { inputKindOf, partsOf } from "../grammar/nodes.js";

/** The parts of a parser; for a generator, which has none, the first that it yields. */
function visibleParts(parser: CoreParser): readonly CoreParser[] {
  const { node } = parser;
  if (node.kind !== "dynamic" || node.name !== "generate") return partsOf(parser);
  const [first] = node.fn() as Iterable<unknown>;
  return first === undefined ? [] : [node.adopt(first)];
}

/** The kind of input to write for a parser. */
export function kindToWrite(parser: CoreParser): number {
  return inputKindOf(parser, visibleParts);
}
