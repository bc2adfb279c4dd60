import { partsOf } from "../../analysis/roles.js";
import { describe } from "../../analysis/table.js";
import type { CoreParser } from "../../core/node.js";

/** How many rules deep two parsers are compared. */
const DEPTH = 4;

/**
 * Makes a function that gives the same number for parsers that are built alike. A grammar written
 * as functions makes a new copy of a rule at every use, and the copies should be drawn as one.
 */
export function likeness(): (parser: CoreParser) => number {
  const numbers = new Map<string, number>();
  const known = Array.from({ length: DEPTH + 1 }, () => new Map<CoreParser, number>());

  const numberOf = (parser: CoreParser, depth: number): number => {
    let number = known[depth]!.get(parser);
    if (number !== undefined) return number;
    const { node } = parser;
    const inner = node.kind === "rule" ? depth - 1 : depth;
    const parts = inner < 0 ? [] : partsOf(parser).map((part) => numberOf(part, inner));
    const { regexp, min, max, trailing } = node as unknown as Record<string, unknown>;
    const key = [node.kind, describe(parser), regexp, min, max, trailing, parts].join("\0");
    number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    known[depth]!.set(parser, number);
    return number;
  };
  return (parser) => numberOf(parser, DEPTH);
}
