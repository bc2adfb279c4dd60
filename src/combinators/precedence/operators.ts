// Reads the operators of a precedence table.
import { forgetUpTo, record } from "../../core/failure.js";
import { predictor, type Plan } from "../../core/kinds/choice/predict.js";
import type { Callback, CoreParser } from "../../core/node.js";
import { FAILED, type State } from "../../core/state.js";
import type { Trail } from "../../core/trail.js";
import type { Fixity, PrecedenceNode } from "./node.js";

export interface TableOperator {
  readonly fixity: Fixity;
  readonly level: number;
  /** While it waits, it is applied before any next operator of this level or a looser one. */
  readonly yieldsTo: number;
  readonly build: Callback;
  /** Its place in the `operators` of the node. */
  readonly index: number;
}

/**
 * An operator that was read. Those that still wait for their right operand form a list on the
 * heap, so a chain of any length uses no stack.
 */
export interface Match {
  operator: TableOperator;
  value: unknown;
  start: number;
  end: number;
  before: Trail;
  after: Trail;
  /** A postfix operator of the same length as this infix one, for when no operand follows. */
  tied: Match | undefined;
  left: unknown;
  below: Match | undefined;
}

/** Reads the longest of some operators. It leaves `state.end` below `FAILED` if one commits. */
export type OperatorReader = (state: State, at: number) => Match | undefined;

export function yieldsTo(fixity: Fixity, level: number): number {
  return fixity === "prefix" || fixity === "infixLeft" ? level : level + 1;
}

/** The prefix operators of a table, or the others, with their parsers. */
export function operatorsOf(
  node: PrecedenceNode,
  prefix: boolean,
): { operators: TableOperator[]; parsers: CoreParser[] } {
  const operators: TableOperator[] = [];
  const parsers: CoreParser[] = [];
  node.operators.forEach(({ fixity, level, build }, index) => {
    if ((fixity === "prefix") !== prefix) return;
    operators.push({ fixity, level, yieldsTo: yieldsTo(fixity, level), build, index });
    parsers.push(node.children[index + 1]!);
  });
  return { operators, parsers };
}

function longer(best: Match, match: Match): Match {
  if (match.end !== best.end) return match.end > best.end ? match : best;
  const postfix = match.operator.fixity === "postfix";
  if (postfix === (best.operator.fixity === "postfix")) return best;
  const [infix, other] = postfix ? [best, match] : [match, best];
  infix.tied ??= other;
  return infix;
}

/** The better of the best match so far and the one that has just ended at `end`. */
export function offer(
  state: State,
  best: Match | undefined,
  operator: TableOperator,
  value: unknown,
  start: number,
  end: number,
  before: Trail,
): Match {
  const after = state.trail;
  const match: Match = {
    operator,
    value,
    start,
    end,
    before,
    after,
    tied: undefined,
    left: undefined,
    below: undefined,
  };
  return best === undefined ? match : longer(best, match);
}

function recordSkipped(state: State, at: number, from: Plan | undefined, to?: Plan): void {
  for (let plan = from; plan !== to; plan = plan!.next) record(state, at, plan!.skipped);
}

export function operatorReader(node: PrecedenceNode, prefix: boolean): OperatorReader | undefined {
  const { operators, parsers } = operatorsOf(node, prefix);
  if (!operators.length) return undefined;
  const planAt = predictor(parsers);
  return (state, start) => {
    const before = state.trail;
    let best: Match | undefined;
    const plans = planAt(state, start);
    for (let plan = plans; plan.run !== undefined; plan = plan.next!) {
      const { furthest, failure } = state;
      const value = plan.run(state, start, true);
      const { end } = state;
      if (end >= 0) {
        // A later operator may commit before `end`, where this one need not have recorded all.
        if (state.furthest >= start) forgetUpTo(state, end - 1, furthest, failure);
        best = offer(state, best, operators[plan.index]!, value, start, end, before);
      } else if (end !== FAILED) {
        recordSkipped(state, start, plans, plan.next);
        return undefined;
      }
      state.trail = before;
    }
    if (best === undefined || best.end === start) recordSkipped(state, start, plans);
    state.end = start;
    return best;
  };
}
