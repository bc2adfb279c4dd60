// Reads the operators of a precedence table.
import { forgetUpTo, record } from "../../failure.js";
import type { Callback, CoreParser, Fixity, PrecedenceNode } from "../../node.js";
import { FAILED, TEXT, type Failure, type State, type Variables } from "../../state.js";
import { dispatcher, type Plan } from "../choice/dispatch.js";

export interface TableOperator {
  readonly fixity: Fixity;
  readonly level: number;
  /** While it waits, it is applied before any next operator of this level or a looser one. */
  readonly yieldsTo: number;
  readonly build: Callback;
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
  before: Variables;
  after: Variables;
  /** A postfix operator of the same length as this infix one, for when no operand follows. */
  tied: Match | undefined;
  left: unknown;
  below: Match | undefined;
}

/** Reads the longest of some operators. It leaves `state.end` below `FAILED` if one commits. */
export type Reader = (state: State, at: number) => Match | undefined;

/** The prefix operators of a table, or the others, with their parsers. */
export function operatorsOf(
  node: PrecedenceNode,
  prefix: boolean,
): { operators: TableOperator[]; parsers: CoreParser[] } {
  const operators: TableOperator[] = [];
  const parsers: CoreParser[] = [];
  node.operators.forEach(({ fixity, level, build }, index) => {
    if ((fixity === "prefix") !== prefix) return;
    const yieldsTo = prefix || fixity === "infixLeft" ? level : level + 1;
    operators.push({ fixity, level, yieldsTo, build });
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

/**
 * Lets a match that has been applied be used again in this run. New ones for every operator were a
 * third of all that a parse of expressions allocated.
 */
export function release({ local }: State, match: Match): void {
  match.below = local.spare as Match | undefined;
  local.spare = match;
}

/** The better of the best match so far and the one that has just ended at `end`. */
export function offer(
  state: State,
  best: Match | undefined,
  operator: TableOperator,
  value: unknown,
  start: number,
  end: number,
  before: Variables,
): Match {
  const { local, variables: after } = state;
  let match = local.spare as Match | undefined;
  if (match === undefined) {
    match = {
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
  } else {
    local.spare = match.below;
    match.operator = operator;
    match.value = value;
    match.start = start;
    match.end = end;
    match.before = before;
    match.after = after;
    match.tied = match.below = undefined;
  }
  return best === undefined ? match : longer(best, match);
}

function recordSkipped(state: State, at: number, from: Plan | undefined, to?: Plan): void {
  for (let plan = from; plan !== to; plan = plan!.next) record(state, at, plan!.skipped);
}

/** For each ASCII character that is known to start no operator, what was expected there. */
export type Misses = (Failure | undefined)[];

export function reader(node: PrecedenceNode, prefix: boolean, misses?: Misses): Reader | undefined {
  const { operators, parsers } = operatorsOf(node, prefix);
  if (!operators.length) return undefined;
  const planAt = dispatcher(parsers);
  return (state, start) => {
    const before = state.variables;
    let best: Match | undefined;
    const plans = planAt(state, start);
    if (misses !== undefined && plans.run === undefined && state.kind === TEXT) {
      const code = (state.input as string).charCodeAt(start);
      if (code < misses.length) misses[code] = plans.skipped;
    }
    for (let plan = plans; plan.run !== undefined; plan = plan.next!) {
      const { far, failure } = state;
      const value = plan.run(state, start, true);
      const { end } = state;
      if (end >= 0) {
        // A later operator may commit before `end`, where this one need not have recorded all.
        if (state.far >= start) forgetUpTo(state, end - 1, far, failure);
        best = offer(state, best, operators[plan.index]!, value, start, end, before);
      } else if (end !== FAILED) {
        recordSkipped(state, start, plans, plan.next);
        return undefined;
      }
      state.variables = before;
    }
    if (best === undefined || best.end === start) recordSkipped(state, start, plans);
    state.end = start;
    return best;
  };
}
