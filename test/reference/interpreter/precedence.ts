// An expression is first read as a flat list of atoms and operators, and then made into a tree.
import type { Expr } from "../grammar.js";
import { quote } from "./diagnostics.js";
import { operandStart } from "./labels.js";
import {
  backtracks,
  COMMITTED,
  FAILED,
  success,
  type Env,
  type Handler,
  type Reader,
  type Result,
} from "./reader.js";
import { emptyLoop } from "./repetition.js";

/** The operators that consume most at an offset, in the table's order; nothing if one commits. */
function longest(reader: Reader, table: Expr, prefix: boolean, at: number, env: Env) {
  const matches = [];
  for (const [index, operator] of table.operators.entries()) {
    if ((operator.fixity === "prefix") !== prefix) continue;
    const parser = prefix ? operandStart(reader, table, index + 1) : table.of[index + 1];
    const [result, notes] = reader.apart(parser, at, env);
    // What an operator expected before its own end is no longer wanted.
    const stale = result.ok && notes.every(({ rank, settles }) => rank < result.end && !settles);
    if (!stale) reader.keep(notes);
    if (result.ok) matches.push({ ...operator, ...result, index });
    if (result.committed) return undefined;
  }
  return matches.filter(({ end }) => matches.every((other) => other.end <= end));
}

/** Whether a step of the expression consumed something. Nothing is a mistake, before the end. */
function advances(reader: Reader, at: number, env: Env, step): boolean {
  if (step.end > at) return true;
  if (at < reader.input.length && step.env.recoveries === env.recoveries)
    throw emptyLoop(reader, at);
  return false;
}

/** Prefix operators and an atom, as a list. */
function operand(reader: Reader, table: Expr, at: number, env: Env): Result {
  const prefixes = longest(reader, table, true, at, env);
  if (!prefixes) return COMMITTED;
  const [prefix] = prefixes;
  if (prefix && advances(reader, at, env, prefix)) {
    const rest = operand(reader, table, prefix.end, prefix.env);
    if (!backtracks(rest)) return rest.ok ? { ...rest, value: [prefix, ...rest.value] } : rest;
  }
  const atom = reader.run(operandStart(reader, table, 0), at, env);
  return atom.ok ? { ...atom, value: [{ value: atom.value }] } : atom;
}

/** Whether a non-associative operator follows one of its level, with nothing looser in between. */
function isChained(list, { fixity, level }): boolean {
  const last = list.findLast(
    (entry) => entry.level > level || (entry.level === level && entry.fixity === "infixNone"),
  );
  return fixity === "infixNone" && last?.level === level;
}

/** Takes from the list the operand of `holder`, or with no holder the whole expression. */
function tree(list, build, holder?) {
  const first = list.shift();
  let left = first.fixity ? build(first.index)(first.value, tree(list, build, first)) : first.value;
  const bindsTighter = ({ level }) =>
    level < holder.level ||
    (level === holder.level && holder.fixity !== "prefix" && holder.fixity !== "infixLeft");
  while (list.length && (!holder || bindsTighter(list[0]))) {
    const next = list.shift();
    const right = next.fixity === "postfix" ? [] : [tree(list, build, next)];
    left = build(next.index)(left, next.value, ...right);
  }
  return left;
}

export const precedence: Handler = (reader, table, start, before) => {
  const first = operand(reader, table, start, before);
  if (!first.ok) return first;
  const list = first.value;
  let { end: at, env } = first;
  for (;;) {
    const matches = longest(reader, table, false, at, env);
    if (!matches) return COMMITTED;
    const infix = matches.find(({ fixity }) => fixity !== "postfix");
    const postfix = matches.find(({ fixity }) => fixity === "postfix");
    const chained = infix && isChained(list, infix);
    if (chained && !postfix && infix.end > at) {
      const written = reader.input.slice(at, infix.end);
      const words =
        typeof written === "string"
          ? [written.trim()]
          : [...written].map((item) => item?.text ?? item);
      const name = words.some((word) => typeof word !== "string")
        ? "this operator"
        : quote(words.join(" "));
      reader.reject(`${name} cannot be chained; use parentheses`, at, infix.end);
    }
    const right = infix && !chained ? operand(reader, table, infix.end, infix.env) : FAILED;
    if (right.committed) return right;
    if (right.ok && advances(reader, at, env, right)) {
      list.push(infix, ...right.value);
      ({ end: at, env } = right);
    } else if (postfix && advances(reader, at, env, postfix)) {
      list.push(postfix);
      ({ end: at, env } = postfix);
    } else {
      if (list.length > 4) reader.job.events.add("operators were chained");
      return success(tree(list, reader.callbacks(table).build), at, env);
    }
  }
};
