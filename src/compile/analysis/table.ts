import type { Kernel, PrecedenceNode } from "../../core/node.js";
import type { Guard } from "./guards.js";
import type { Patterns } from "./patterns.js";
import { overlap } from "./ranges.js";
import { firstOf } from "./scan.js";

/** How deep to look for the part of an operator that consumes. */
const MAX_DEPTH = 6;

/** Whether a parser is certain to consume input when it succeeds. */
function consumes({ node }: Kernel, patterns: Patterns, depth: number): boolean {
  const check = (child: Kernel): boolean => depth > 0 && consumes(child, patterns, depth - 1);
  switch (node.kind) {
    case "literal":
      return node.text.length > 0;
    case "pattern": {
      const branches = patterns.scansOf(node.regexp);
      return !!branches && !firstOf(branches).empty;
    }
    case "sequence":
      return node.children.some(check);
    case "choice":
    case "transform":
    case "annotation":
    case "commit":
      return node.children.every(check);
    default:
      return node.kind === "unit" || node.kind === "field";
  }
}

/** Whether no operator of a table can be empty, and no postfix one can tie with an infix one. */
export function isPlainTable(
  { children, operators }: PrecedenceNode,
  patterns: Patterns,
  guardOf: (parser: Kernel) => Guard | undefined,
): boolean {
  const parsers = children.slice(1);
  const guardsOf = (fixity: string): (Guard | undefined)[] =>
    parsers.filter((_, index) => operators[index]!.fixity.startsWith(fixity)).map(guardOf);
  const infixes = guardsOf("infix");
  return (
    parsers.every((parser) => consumes(parser, patterns, MAX_DEPTH)) &&
    guardsOf("postfix").every((postfix) =>
      infixes.every((infix) => postfix && infix && !overlap(postfix.starts, infix.starts)),
    )
  );
}
