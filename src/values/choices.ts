import type { Node, PrimitiveNode } from "../core/node.js";
import { asParser } from "../core/parser.js";
import type { Parser } from "../core/types.js";

/** What `fromMapping` makes. */
export interface MappingNode extends PrimitiveNode {
  readonly choices: readonly string[];
}

/** Whether a node accepts no text that its first child does not. */
function narrows({ kind, children }: Node): boolean {
  return (
    children.length === 1 && ["transform", "annotation", "commit", "memo", "wrapper"].includes(kind)
  );
}

/**
 * Gives the strings that a parser of choices accepts, without its aliases, to show in help. They
 * are kept through `map`, `tryMap` and `must`; for other parsers it gives `undefined`.
 *
 * @example
 * choices(fromChoices(["low", "high"]).pipe(map((level) => level.length))); // => ["low", "high"]
 * choices(integer()); // => undefined
 */
export function choices(parser: Parser<unknown, never>): string[] | undefined {
  let { node } = asParser(parser);
  while (narrows(node)) node = node.children[0]!.node;
  return (node as Partial<MappingNode>).choices?.slice();
}
