import { dispatcher } from "../analysis/dispatch.js";
import { guardEffect, haltMistake, record, rejection } from "../failure.js";
import type { Callback, Fixity, Kernel, PrecedenceNode } from "../node.js";
import { define } from "../parser.js";
import { quote } from "../quote.js";
import { FAILED, type Run, type State, type Variables } from "../state.js";
import { EMPTY_LOOP } from "./repeat.js";

export type OperatorEntry = PrecedenceNode["operators"][number];

/**
 * An operator that was read. Those that still wait for their right operand form a list on the
 * heap, so a chain of any length uses no stack.
 */
interface Match {
  readonly fixity: Fixity;
  readonly level: number;
  readonly build: Callback;
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
  readonly before: Variables;
  readonly after: Variables;
  /** A postfix operator of the same length as this infix one, for when no operand follows. */
  tied: Match | undefined;
  left: unknown;
  below: Match | undefined;
}

/** Reads the longest of some operators. It leaves `state.end` below `FAILED` if one commits. */
type Reader = (state: State, at: number) => Match | undefined;

function reader({ children, operators }: PrecedenceNode, prefix: boolean): Reader {
  const chosen = operators.filter(({ fixity }) => (fixity === "prefix") === prefix);
  const planAt = dispatcher(chosen.map((operator) => children[operators.indexOf(operator) + 1]!));
  return (state, start) => {
    const before = state.variables;
    let best: Match | undefined;
    let plan = planAt(state, start);
    for (; plan.run; plan = plan.next!) {
      const value = plan.run(state, start, true);
      const { end } = state;
      if (end < FAILED) break;
      if (end >= 0 && !(best && end < best.end)) {
        const { fixity, level, build } = chosen[plan.index]!;
        const after = state.variables;
        const match: Match = {
          fixity,
          level,
          build,
          value,
          start,
          end,
          before,
          after,
          tied: undefined,
          left: undefined,
          below: undefined,
        };
        if (!best || end > best.end) best = match;
        else if (best.fixity !== "postfix") best.tied ??= fixity === "postfix" ? match : undefined;
        else if (fixity !== "postfix") [match.tied, best] = [best, match];
      }
      state.variables = before;
    }
    if (plan.skipped.size && (plan.run || !best || best.end === start))
      record(state, start, plan.skipped);
    if (!plan.run) state.end = start;
    return plan.run ? undefined : best;
  };
}

/**
 * After an operator, with its operand if it is infix, consumed nothing. That ends the expression
 * at the end of the input, or if it came of a recovery; elsewhere it would never end.
 */
export function emptyOperator(state: State, at: number, before: Variables): void {
  state.end = at;
  if (state.shared.recovery?.retract(state, at, before)) return;
  if (at === state.length) state.more?.();
  else haltMistake(state, EMPTY_LOOP);
}

/** Notes why the expression stops at a second non-associative operator. */
export function refuseChain(state: State, start: number, end: number): void {
  const { input } = state;
  const name = typeof input === "string" ? quote(input.slice(start, end).trim()) : "this operator";
  record(state, end, rejection(state, `${name} cannot be chained; use parentheses`, start, end));
}

/** Whether a waiting operator is applied before one that follows its operand. */
function goesFirst(waiting: Match, next: Match): boolean {
  if (waiting.level !== next.level) return waiting.level < next.level;
  return waiting.fixity === "prefix" || waiting.fixity === "infixLeft";
}

function isChained(waiting: Match | undefined, next: Match): boolean {
  while (waiting && goesFirst(waiting, next)) waiting = waiting.below;
  return waiting?.level === next.level;
}

function apply({ fixity, build, left, value }: Match, operand: unknown): unknown {
  return fixity === "prefix" ? build(value, operand) : build(left, value, operand);
}

function linkPrecedence(node: PrecedenceNode): Run {
  const atom = node.children[0]!.run;
  const readPrefix = node.operators.some(({ fixity }) => fixity === "prefix")
    ? reader(node, true)
    : undefined;
  const readSuffix = reader(node, false);

  return (state, at) => {
    let waiting: Match | undefined;
    let operand: unknown;
    /** The infix operator whose operand is being read; absent for the first operand. */
    let infix: Match | undefined;
    for (;;) {
      // An operand: prefix operators, outermost last in the list, then an atom.
      let prefixes: Match | undefined;
      let outermost: Match | undefined;
      state.end = at;
      for (let prefix: Match | undefined; (prefix = readPrefix?.(state, at));) {
        if (prefix.end === at) {
          state.variables = prefix.after;
          emptyOperator(state, at, prefix.before);
          state.variables = prefix.before;
          break;
        }
        prefix.below = prefixes;
        prefixes = prefix;
        outermost ??= prefix;
        state.variables = prefix.after;
        at = prefix.end;
      }
      if (state.end < FAILED) return undefined;
      let value = atom(state, at, true);
      // What looked like a prefix operator may be the start of an atom.
      for (; state.end === FAILED && prefixes; prefixes = prefixes.below) {
        state.variables = prefixes.before;
        value = atom(state, prefixes.start, true);
      }
      if (state.end === infix?.start) {
        emptyOperator(state, infix.start, infix.before);
        if (state.end >= 0) state.end = FAILED;
      }
      if (state.end < FAILED || (state.end < 0 && !infix)) return undefined;

      let next: Match | undefined;
      if (state.end < 0) {
        at = infix!.start;
        state.variables = infix!.before;
        next = infix!.tied;
      } else {
        guardEffect(state);
        at = state.end;
        if (infix) {
          for (; waiting && goesFirst(waiting, infix); waiting = waiting.below)
            operand = apply(waiting, operand);
          infix.left = operand;
          infix.below = waiting;
          waiting = infix;
        }
        if (prefixes) {
          outermost!.below = waiting;
          waiting = prefixes;
        }
        operand = value;
        next = readSuffix(state, at);
      }

      // Postfix operators, up to the next infix one.
      for (; next; next = readSuffix(state, at)) {
        if (next.fixity === "infixNone" && isChained(waiting, next)) {
          if (!next.tied && next.end > at) refuseChain(state, at, next.end);
          next = next.tied;
        }
        if (next?.fixity !== "postfix") break;
        state.variables = next.after;
        if (next.end === at) {
          emptyOperator(state, at, next.before);
          state.variables = next.before;
          next = undefined;
          break;
        }
        for (; waiting && goesFirst(waiting, next); waiting = waiting.below)
          operand = apply(waiting, operand);
        operand = next.build(operand, next.value);
        at = next.end;
      }
      if (state.end < FAILED) return undefined;
      if (!next) break;
      infix = next;
      at = infix.end;
      state.variables = infix.after;
    }
    for (; waiting; waiting = waiting.below) operand = apply(waiting, operand);
    state.end = at;
    return operand;
  };
}

export function precedenceTable(
  children: readonly Kernel[],
  operators: readonly OperatorEntry[],
): Kernel {
  return define({ kind: "precedence", children, operators }, linkPrecedence);
}
