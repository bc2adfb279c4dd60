import { layersOf } from "../analysis/roles.js";
import type { PrimitiveNode } from "../core/node.js";
import { asParser } from "../core/parser.js";
import type { Parser } from "../core/types.js";

/** What `fromMapping` makes. */
export interface MappingNode extends PrimitiveNode {
  readonly choices: readonly string[];
}

/**
 * Gives the strings that a parser of choices accepts, without its aliases, to show in help. They
 * are kept through operators that read nothing more, such as `map`, `must` and `store`; for other
 * parsers it gives `undefined`.
 *
 * @example
 * choices(fromChoices(["low", "high"]).pipe(map((level) => level.length))); // => ["low", "high"]
 * choices(integer()); // => undefined
 */
export function choices(parser: Parser<unknown, never>): string[] | undefined {
  const { node } = layersOf(asParser(parser)).at(-1)!;
  return (node as Partial<MappingNode>).choices?.slice();
}
