import type { PrecedenceNode } from "../core/node.js";
import { guardOf, type Guard, type Guards } from "../analysis/openings.js";
import { EMPTY, outcomesOf, type Outcomes } from "../analysis/outcomes.js";
import { overlap } from "../regexp/ranges.js";

/** Whether no operator of a table can be empty, and no postfix one can tie with an infix one. */
export function isPlainTable(
  { children, operators }: PrecedenceNode,
  outcomes: Outcomes,
  guards: Guards,
): boolean {
  const parsers = children.slice(1);
  const guardsOf = (fixity: string): (Guard | undefined)[] =>
    parsers
      .filter((_, index) => operators[index]!.fixity.startsWith(fixity))
      .map((parser) => guardOf(guards, parser));
  const infixes = guardsOf("infix");
  return (
    parsers.every((parser) => !(outcomesOf(outcomes, parser) & EMPTY)) &&
    guardsOf("postfix").every((postfix) =>
      infixes.every((infix) => postfix && infix && !overlap(postfix.starts, infix.starts)),
    )
  );
}
