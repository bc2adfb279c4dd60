// Groups operands and operators by precedence, without recursion.
import type { Problem } from "../../core/codes.js";
import { guardEffect, record, rejection } from "../../core/failure.js";
import { haltEmptyLoop } from "../../core/kinds/repeat/empty-round.js";
import type { CoreParser } from "../../core/node.js";
import { define } from "../../core/parser.js";
import { quote } from "../../core/quote.js";
import { FAILED, type Run, type State } from "../../core/state.js";
import type { PrecedenceNode } from "./node.js";
import {
  offer,
  operatorReader,
  operatorsOf,
  type Match,
  type OperatorReader,
} from "./operators.js";
import { isChained, skipperOf } from "./waiting.js";

/**
 * Takes back an operator that consumed nothing, with its operand if it is infix. That is right at
 * the end of the input, or if it came of a recovery; elsewhere the expression would never end.
 */
function dropEmpty(state: State, { start, before }: Match): void {
  state.end = start;
  if (!state.shared.handler?.retract(state, start, before)) {
    if (start === state.length) state.monitor?.reachedEnd();
    else haltEmptyLoop(state, start);
  }
  state.trail = before;
}

/** An operator as it was written, if it is text, tokens or strings. */
function writtenAt(
  { input }: Pick<State, "input">,
  start: number,
  end: number,
): string | undefined {
  const part = input.slice(start, end);
  if (typeof part === "string") return part.trim();
  const texts = Array.from(part, (item) => (item as { text?: unknown } | null)?.text ?? item);
  return texts.every((text) => typeof text === "string") ? texts.join(" ") : undefined;
}

/** Why the operator from `start` to `end` is refused. */
export function chainProblem(state: Pick<State, "input">, start: number, end: number): Problem {
  const text = writtenAt(state, start, end);
  const name = text === undefined ? "this operator" : quote(text);
  return { code: "chained-operator", message: `${name} cannot be chained; use parentheses` };
}

function refuseChain(state: State, start: number, end: number): void {
  record(state, end, rejection(state, chainProblem(state, start, end), start, end));
}

/** A non-associative operator cannot follow one of its level. This notes why, and passes it over. */
function unlessChained(state: State, waiting: Match | undefined, next: Match): Match | undefined {
  const { operator, start, end, tied } = next;
  if (!isChained(waiting, operator.level)) return next;
  if (!tied && end > start) refuseChain(state, start, end);
  return tied;
}

function apply({ operator: { fixity, build }, left, value }: Match, operand: unknown): unknown {
  return fixity === "prefix" ? build(value, operand) : build(left, value, operand);
}

/** Reads prefix operators into a list, innermost first. It leaves `state.end` after them. */
function readPrefixes(state: State, first: Match, read: OperatorReader): Match | undefined {
  let prefixes: Match | undefined;
  for (let next: Match | undefined = first; next; next = read(state, next.end)) {
    state.trail = next.after;
    if (next.end === next.start) {
      dropEmpty(state, next);
      break;
    }
    next.below = prefixes;
    prefixes = next;
  }
  return prefixes;
}

function climber(
  atom: Run,
  readPrefix: OperatorReader | undefined,
  readSuffix: OperatorReader | undefined,
  skip?: (state: State, waiting: Match | undefined) => Match | undefined,
): Run {
  return (state, at) => {
    let waiting: Match | undefined;
    let operand: unknown;
    /** The infix operator whose operand is being read; absent for the first operand. */
    let infix: Match | undefined;
    do {
      state.end = at;
      let prefixes = readPrefix?.(state, at);
      if (prefixes !== undefined) prefixes = readPrefixes(state, prefixes, readPrefix!);
      if (state.end < FAILED) return undefined;
      let value = atom(state, state.end, true);

      // What looked like a prefix operator may be the start of an atom.
      for (; state.end === FAILED && prefixes !== undefined; prefixes = prefixes.below) {
        state.trail = prefixes.before;
        value = atom(state, prefixes.start, true);
      }
      if (infix !== undefined && state.end === infix.start) {
        dropEmpty(state, infix);
        state.end = Math.min(state.end, FAILED);
      }

      let next: Match | undefined;
      if (state.end >= 0) {
        guardEffect(state);
        at = state.end;
        if (infix !== undefined) {
          const { level } = infix.operator;
          for (
            ;
            waiting !== undefined && waiting.operator.yieldsTo <= level;
            waiting = waiting.below
          )
            operand = apply(waiting, operand);
          infix.left = operand;
          infix.below = waiting;
          waiting = infix;
        }
        if (prefixes !== undefined) {
          let outermost = prefixes;
          while (outermost.below !== undefined) outermost = outermost.below;
          outermost.below = waiting;
          waiting = prefixes;
        }
        operand = value;
        if (skip !== undefined) [waiting, at] = [skip(state, waiting), state.end];
        next = readSuffix?.(state, at);
      } else if (state.end === FAILED && infix !== undefined) {
        at = infix.start;
        state.trail = infix.before;
        next = infix.tied;
      } else {
        return undefined;
      }

      // Postfix operators, up to the next infix one.
      for (infix = undefined; next !== undefined; next = readSuffix!(state, at)) {
        if (next.operator.fixity === "infixNone") next = unlessChained(state, waiting, next);
        if (next === undefined) break;
        const { fixity, level, build } = next.operator;
        state.trail = next.after;
        if (fixity !== "postfix") {
          infix = next;
          at = next.end;
          break;
        }
        if (next.end === at) {
          dropEmpty(state, next);
          break;
        }
        for (; waiting !== undefined && waiting.operator.yieldsTo <= level; waiting = waiting.below)
          operand = apply(waiting, operand);
        operand = build(operand, next.value);
        state.end = at = next.end;

        if (skip !== undefined) [waiting, at] = [skip(state, waiting), state.end];
      }
      if (state.end < FAILED) return undefined;
    } while (infix !== undefined);
    for (; waiting !== undefined; waiting = waiting.below) operand = apply(waiting, operand);
    state.end = at;
    return operand;
  };
}

function linkPrecedence(node: PrecedenceNode): Run {
  const skip = node.valueless && node.skip ? skipperOf(node, node.skip) : undefined;
  const readPrefix = operatorReader(node, true);
  const readSuffix = operatorReader(node, false);
  return climber(node.children[0]!.run, readPrefix, readSuffix, skip);
}

export function precedenceTable(
  children: readonly CoreParser[],
  operators: PrecedenceNode["operators"],
): CoreParser {
  const helpers = { climber, offer, operatorsOf, refuseChain };
  return define({ kind: "precedence", children, operators, helpers }, linkPrecedence);
}
