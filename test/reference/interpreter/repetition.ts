import { expr } from "../grammar.js";
import { meaning } from "./basic.js";
import {
  backtracks,
  FAILED,
  Mistake,
  success,
  type Env,
  type Handler,
  type Reader,
  type Result,
} from "./reader.js";

export function emptyLoop(reader: Reader, at: number) {
  const { line, column } = reader.locate(at, at).start;
  const advice = "make each round consume input, as with many1() for many()";
  return new Mistake(`a repeated parser matched nothing at ${line}:${column}: ${advice}`);
}

/** Runs one round of a repetition. A recovery may not make up a round that consumes nothing. */
export function round(reader: Reader, at: number, env: Env, read: (env: Env) => Result): Result {
  const result = read(env);
  const recovered = result.ok && result.end === at && result.env.recoveries !== env.recoveries;
  return recovered ? read({ ...env, mustLeave: reader.stretch(at) }) : result;
}

/** Whether a round that consumed nothing counts. If not, the repetition ends. */
function keepsEmptyRound(reader: Reader, at: number, count: number, min: number, max: number) {
  if (at === reader.input.length) return count < min;
  if (max === Infinity) throw emptyLoop(reader, at);
  return true;
}

function repeat(reader: Reader, part, at: number, env: Env, add): Result {
  const { of, min = 0, max = Infinity } = part;
  for (let count = 0; count < max; count++) {
    const result = round(reader, at, env, (env) => reader.run(of[0], at, env));
    if (backtracks(result) && count >= min) break;
    if (!result.ok) return result;
    if (result.end === at && !keepsEmptyRound(reader, at, count, min, max)) break;
    add(result.value);
    ({ end: at, env } = result);
  }
  return success(undefined, at, env);
}

const many: Handler = (reader, part, at, env) => {
  const items = [];
  const result = repeat(reader, part, at, env, (item) => items.push(item));
  return result.ok ? { ...result, value: items } : result;
};

const sepBy: Handler = (reader, part, at, env) => {
  const { of, min = 0, max = Infinity, trailing, keepSeparators } = part;
  const [item, separator] = of;
  const items = [];
  const separators = [];
  while (items.length < max || (trailing && items.length)) {
    let between: Result | undefined;
    const separated = (env: Env) => {
      between = reader.run(separator, at, env);
      if (!between.ok) return between;
      return items.length < max ? reader.run(item, between.end, between.env) : FAILED;
    };
    const result = items.length ? round(reader, at, env, separated) : reader.run(item, at, env);
    const empty = between && result.ok && result.end === at;
    const ends = empty ? !keepsEmptyRound(reader, at, items.length, min, max) : backtracks(result);
    if (ends && items.length >= min) {
      if (trailing && between?.ok) {
        separators.push(between.value);
        ({ end: at, env } = between);
      }
      break;
    }
    if (!result.ok) return result;
    if (between) separators.push(between.value);
    items.push(result.value);
    ({ end: at, env } = result);
  }
  return success(keepSeparators ? { items, separators } : items, at, env);
};

const manyTill: Handler = (reader, { of: [item, terminator] }, at, env) => {
  for (const items = []; ;) {
    const end = reader.run(terminator, at, env);
    if (!backtracks(end)) return end.ok ? { ...end, value: items } : end;
    const result = round(reader, at, env, (env) => reader.run(item, at, env));
    if (!result.ok) return result;
    if (result.end === at && !keepsEmptyRound(reader, at, 0, 0, Infinity)) return FAILED;
    items.push(result.value);
    ({ end: at, env } = result);
  }
};

const skipTo = (...ends) =>
  expr("to", [expr("manyTill", [expr("anyUnit"), expr("alt", [...ends, expr("eof")])])]);

export const repetition: Record<string, Handler> = {
  many,
  sepBy,
  manyTill,

  times(reader, { of, count }, at, env) {
    if (count < 0) return reader.reject(`a count of ${count} is negative`, at, at);
    return many(reader, expr("many", of, { min: count, max: count }), at, env);
  },

  fold(reader, part, at, env) {
    const { initial, step } = reader.callbacks(part);
    let total = initial();
    const result = repeat(reader, part, at, env, (item) => (total = step(total, item)));
    return result.ok ? { ...result, value: total } : result;
  },

  anyUnit(reader, _, at, env) {
    const { input } = reader;
    if (at >= input.length) return reader.fail(at);
    const wide = typeof input === "string" && input.codePointAt(at) > 0xffff;
    return success(undefined, at + (wide ? 2 : 1), env);
  },

  skipUntil: meaning(([end]) => skipTo(expr("lookahead", [end]))),
  skipPast: meaning(([end, stopAt]) =>
    stopAt ? skipTo(end, expr("lookahead", [stopAt])) : skipTo(end),
  ),

  balanced(reader, { of: [open, close] }, at, env) {
    const changes = [close, open, expr("anyUnit")].map((part, index) =>
      expr("to", [part], { value: [-1, 1, 0][index] }),
    );
    let result = reader.run(open, at, env);
    for (let depth = 1; depth && result.ok; depth += result.value) {
      const { end } = result;
      result = reader.run(expr("alt", changes), end, result.env);
      if (result.value === 1 && result.end === end) throw emptyLoop(reader, end);
    }
    return result.ok ? { ...result, value: undefined } : result;
  },
};
