import { inputKindOf } from "../../analysis/input-kind.js";
import { readersOf } from "../../analysis/roles.js";
import type { CoreParser } from "../../core/node.js";

/** The parts of a parser; for a generator, which has none, the first that it yields. */
function visibleParts(parser: CoreParser): readonly CoreParser[] {
  const { node } = parser;
  if (node.kind !== "dynamic" || node.mode !== "generate") return readersOf(parser);
  const [first] = node.fn() as Iterable<unknown>;
  return first === undefined ? [] : [node.adopt(first)];
}

/** The kind of input to write for a parser. */
export function kindToWrite(parser: CoreParser): number {
  return inputKindOf(parser, visibleParts);
}
