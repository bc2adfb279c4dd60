// Where an expression needs parentheses. One pair may serve two operators inside it, so the fewest
// are found from the leaves up, for each way in which a node may have operators beside it.
import type { TableOperator } from "../../combinators/precedence/operators.js";

export type Binding = Pick<TableOperator, "fixity" | "level" | "yieldsTo">;

/** Which neighbours a node has, as bits. Parentheses around it or its parents take them away. */
export const BEFORE = 1;
export const AFTER = 2;

export interface Grouping<Self> {
  /** Absent for an atom. */
  readonly operator: Binding | undefined;
  readonly left: Self | undefined;
  readonly right: Self | undefined;
  /** With no parentheses anywhere: the operator that waits for this operand, and the one that follows it. */
  readonly before: Binding | undefined;
  readonly after: Binding | undefined;
  /** For each set of neighbours, the fewest pairs that it needs. */
  readonly costs: number[];
}

type Node = Grouping<Node>;

/** Whether a table that reads this node between these neighbours groups it as one. */
function holdsTogether({ operator, left, right, before, after }: Node, sides: number): boolean {
  const { fixity, level, yieldsTo } = operator!;
  if (left && before && sides & BEFORE) {
    if (before.yieldsTo <= level || (fixity === "infixNone" && before.level === level))
      return false;
  }
  return !(right && after && sides & AFTER) || yieldsTo <= after.level;
}

function bareCost(node: Node, sides: number): number {
  if (!holdsTogether(node, sides)) return Infinity;
  return (node.left?.costs[sides | AFTER] ?? 0) + (node.right?.costs[sides | BEFORE] ?? 0);
}

/** Fills in a node's costs, once its operands have theirs. */
export function weigh(node: Node): void {
  const enclosed = node.operator ? 1 + bareCost(node, 0) : 0;
  for (let sides = 0; sides <= BEFORE + AFTER; sides++)
    node.costs[sides] = node.operator ? Math.min(bareCost(node, sides), enclosed) : 0;
}

export function needsParentheses(node: Node, sides: number): boolean {
  return !!node.operator && bareCost(node, sides) > node.costs[sides]!;
}
