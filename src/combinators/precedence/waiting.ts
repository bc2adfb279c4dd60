// What the operators that wait for an operand mean for the input still to come.
import type { SkipRounds } from "../../core/node.js";
import type { State } from "../../core/state.js";
import type { PrecedenceNode } from "./node.js";
import { offer, operatorsOf, type Match } from "./operators.js";

/** Whether a non-associative operator of this level would follow another. */
export function isChained(waiting: Match | undefined, level: number): boolean {
  while (waiting && waiting.operator.yieldsTo <= level) waiting = waiting.below;
  return waiting?.operator.level === level;
}

/**
 * Lets a table that builds no value skip operators and operands. All that it must remember of them is
 * the levels at which `isChained` holds, so it gets back a list with just an operator for each.
 */
export function skipperOf(
  node: PrecedenceNode,
  skip: SkipRounds,
): (state: State, waiting: Match | undefined) => Match | undefined {
  const unchainable = operatorsOf(node, false).operators.filter(
    ({ fixity }) => fixity === "infixNone",
  );
  const levels = [...new Map(unchainable.map((operator) => [operator.level, operator])).values()];
  if (!levels.length) return (state) => void skip(state, 0);
  return (state, waiting) => {
    const before = levels.reduce(
      (bits, { level }, i) => bits | (+isChained(waiting, level) << i),
      0,
    );
    const after = skip(state, before);
    // The loosest waits at the bottom.
    return levels.reduceRight<Match | undefined>((below, operator, i) => {
      if (!((after >> i) & 1)) return below;
      return Object.assign(offer(state, undefined, operator, undefined, 0, 0, undefined), {
        below,
      });
    }, undefined);
  };
}
