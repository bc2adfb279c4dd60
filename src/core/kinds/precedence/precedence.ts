// Groups operands and operators by precedence, without recursion.
import type { Problem } from "../../codes.js";
import { guardEffect, record, rejection } from "../../failure.js";
import type { CoreParser, PrecedenceNode } from "../../node.js";
import { define } from "../../parser.js";
import { quote } from "../../quote.js";
import { FAILED, PROBE_DEPTH, TEXT, type Run, type State } from "../../state.js";
import { haltEmptyLoop } from "../repeat/empty-round.js";
import { reader, release, type Match, type Misses, type Reader } from "./operators.js";

/**
 * Takes back an operator that consumed nothing, with its operand if it is infix. That is right at
 * the end of the input, or if it came of a recovery; elsewhere the expression would never end.
 */
function dropEmpty(state: State, { start, before }: Match): void {
  state.end = start;
  if (!state.shared.recovery?.retract(state, start, before)) {
    if (start === state.length) state.more?.();
    else haltEmptyLoop(state, start);
  }
  state.variables = before;
}

/** An operator as it was written, if it is text, tokens or strings. */
function writtenAt({ input }: State, start: number, end: number): string | undefined {
  const part = input.slice(start, end);
  if (typeof part === "string") return part.trim();
  const texts = Array.from(part, (item) => (item as { text?: unknown } | null)?.text ?? item);
  return texts.every((text) => typeof text === "string") ? texts.join(" ") : undefined;
}

export function refuseChain(state: State, start: number, end: number): void {
  const text = writtenAt(state, start, end);
  const name = text === undefined ? "this operator" : quote(text);
  const problem: Problem = {
    code: "chained-operator",
    message: `${name} cannot be chained; use parentheses`,
  };
  record(state, end, rejection(state, problem, start, end));
}

/** A non-associative operator cannot follow one of its level. This notes why, and passes it over. */
function unlessChained(state: State, waiting: Match | undefined, next: Match): Match | undefined {
  const { operator, start, end, tied } = next;
  while (waiting && waiting.operator.yieldsTo <= operator.level) waiting = waiting.below;
  if (waiting?.operator.level !== operator.level) return next;
  if (!tied && end > start) refuseChain(state, start, end);
  return tied;
}

/** Applies a waiting operator. That uses the match up, so read its `below` first. */
function apply(state: State, match: Match, operand: unknown): unknown {
  const {
    operator: { fixity, build },
    left,
    value,
  } = match;
  release(state, match);
  return fixity === "prefix" ? build(value, operand) : build(left, value, operand);
}

/** Reads prefix operators into a list, innermost first. It leaves `state.end` after them. */
function readPrefixes(state: State, first: Match, read: Reader): Match | undefined {
  let prefixes: Match | undefined;
  for (let next: Match | undefined = first; next; next = read(state, next.end)) {
    state.variables = next.after;
    if (next.end === next.start) {
      dropEmpty(state, next);
      break;
    }
    next.below = prefixes;
    prefixes = next;
  }
  return prefixes;
}

export function climber(
  atom: Run,
  readPrefix: Reader | undefined,
  readSuffix: Reader | undefined,
  noPrefix?: Misses,
): Run {
  return (state, at) => {
    // Most operands have no prefix, and not asking for one makes expressions a tenth faster. What
    // it would have expected is recorded late, which only a recovery could tell.
    const skips = state.kind === TEXT && state.room >= PROBE_DEPTH && !state.shared.recovery;
    const misses = skips ? noPrefix : undefined;
    let waiting: Match | undefined;
    let operand: unknown;
    /** The infix operator whose operand is being read; absent for the first operand. */
    let infix: Match | undefined;
    do {
      state.end = at;
      const code =
        misses !== undefined && at < state.length ? (state.input as string).charCodeAt(at) : 128;
      const miss = code < 128 ? misses![code] : undefined;
      let prefixes = miss === undefined ? readPrefix?.(state, at) : undefined;
      if (prefixes !== undefined) prefixes = readPrefixes(state, prefixes, readPrefix!);
      if (state.end < FAILED) return undefined;
      let value = atom(state, state.end, true);
      if (miss !== undefined && state.end <= at) record(state, at, miss);
      // What looked like a prefix operator may be the start of an atom.
      for (; state.end === FAILED && prefixes !== undefined; prefixes = prefixes.below) {
        state.variables = prefixes.before;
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
          while (waiting !== undefined && waiting.operator.yieldsTo <= level) {
            const top: Match = waiting;
            waiting = top.below;
            operand = apply(state, top, operand);
          }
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
        next = readSuffix?.(state, at);
      } else if (state.end === FAILED && infix !== undefined) {
        at = infix.start;
        state.variables = infix.before;
        next = infix.tied;
      } else {
        return undefined;
      }

      // Postfix operators, up to the next infix one.
      for (infix = undefined; next !== undefined; next = readSuffix!(state, at)) {
        if (next.operator.fixity === "infixNone") next = unlessChained(state, waiting, next);
        if (next === undefined) break;
        const { fixity, level, build } = next.operator;
        state.variables = next.after;
        if (fixity !== "postfix") {
          infix = next;
          at = next.end;
          break;
        }
        if (next.end === at) {
          dropEmpty(state, next);
          break;
        }
        while (waiting !== undefined && waiting.operator.yieldsTo <= level) {
          const top: Match = waiting;
          waiting = top.below;
          operand = apply(state, top, operand);
        }
        operand = build(operand, next.value);
        at = next.end;
        release(state, next);
      }
      if (state.end < FAILED) return undefined;
    } while (infix !== undefined);
    while (waiting !== undefined) {
      const top: Match = waiting;
      waiting = top.below;
      operand = apply(state, top, operand);
    }
    state.end = at;
    return operand;
  };
}

function linkPrecedence(node: PrecedenceNode): Run {
  const noPrefix: Misses = Array.from({ length: 128 }, () => undefined);
  return climber(
    node.children[0]!.run,
    reader(node, true, noPrefix),
    reader(node, false),
    noPrefix,
  );
}

export function precedenceTable(
  children: readonly CoreParser[],
  operators: PrecedenceNode["operators"],
): CoreParser {
  return define({ kind: "precedence", children, operators }, linkPrecedence);
}
