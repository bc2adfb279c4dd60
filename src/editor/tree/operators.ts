// Makes the nodes of named operators, grouping operands as `precedence` does.
import type { PrecedenceNode } from "../../combinators/precedence/node.js";
import { yieldsTo } from "../../combinators/precedence/operators.js";
import { grouped, inRule, type Subtree } from "./subtree.js";

export type Operator = PrecedenceNode["operators"][number];

/** An operand or an operator, as a table has read it. */
export interface Term {
  readonly operator: Operator | undefined;
  readonly parts: Subtree[];
}

interface Waiting {
  readonly term: Term;
  readonly left: Subtree[];
}

function applied({ term: { operator, parts }, left }: Waiting, right: Subtree[]): Subtree[] {
  const { name, fixity } = operator!;
  if (name === undefined) {
    for (const part of [...parts, ...right]) left.push(part);
    return left;
  }
  const [before, after] = fixity.startsWith("infix") ? ["left", "right"] : ["operand", "operand"];
  return inRule(name, [
    ...grouped(left, before),
    ...grouped(parts, "operator"),
    ...grouped(right, after),
  ]);
}

export function withOperatorNodes(terms: readonly Term[]): Subtree[] {
  const waiting: Waiting[] = [];
  let operand: Subtree[] = [];
  const applyUpTo = (next: number): void => {
    for (let top; (top = waiting.at(-1)); waiting.pop()) {
      const { fixity, level } = top.term.operator!;
      if (yieldsTo(fixity, level) > next) break;
      operand = applied(top, operand);
    }
  };
  for (const term of terms) {
    const { operator, parts } = term;
    if (!operator) operand = parts;
    else if (operator.fixity === "prefix") waiting.push({ term, left: [] });
    else {
      applyUpTo(operator.level);
      if (operator.fixity === "postfix") operand = applied({ term, left: operand }, []);
      else {
        waiting.push({ term, left: operand });
        operand = [];
      }
    }
  }
  applyUpTo(Infinity);
  return operand;
}
