// Leaves that suit any input, sequences, choices, and what changes a value.
import { expr, type Expr } from "../grammar.js";
import { furthest } from "./notes.js";
import {
  backtracks,
  FAILED,
  Halt,
  success,
  trimmedEnd,
  withSpace,
  type Env,
  type Handler,
  type Reader,
  type Result,
} from "./reader.js";

/** Runs parsers in a row, and gives `make` of their values. */
function inRow(reader: Reader, parts: Expr[], at: number, env: Env, make, each = (value) => value) {
  const values = [];
  for (const part of parts) {
    const result = reader.run(part, at, env);
    if (!result.ok) return result;
    values.push(each(result.value));
    ({ end: at, env } = result);
  }
  return success(make(values), at, env);
}

const sequence =
  (make): Handler =>
  (reader, part, at, env) =>
    inRow(reader, part.of, at, env, (values) => make(values, part, reader.callbacks(part)));

const mapping =
  (change): Handler =>
  (reader, part, at, env) => {
    const result = reader.run(part.of[0], at, env);
    if (!result.ok) return result;
    const end = part.trim ? trimmedEnd(at, result) : result.end;
    const span = reader.locate(at, end);
    const matched =
      reader.input instanceof Uint8Array
        ? reader.input.subarray(at, end)
        : reader.input.slice(at, end);
    const value = change(result.value, { ...reader.callbacks(part), part, span, matched });
    return { ...result, value };
  };

/** `judge` gives `{ value }` or `{ message }`. */
const checking =
  (judge): Handler =>
  (reader, part, at, env) => {
    const [result, notes] = reader.apart(part.of[0], at, env);
    const verdict = result.ok ? judge(result.value, part, reader.callbacks(part)) : {};
    if (!verdict.message || furthest(notes)?.rank > result.end) reader.keep(notes);
    if (verdict.message) return reader.reject(verdict.message, at, result.end);
    return result.ok ? { ...result, value: verdict.value } : result;
  };

/** An op that means the same as another expression. */
export const meaning =
  (make: (parts: Expr[], part: Expr) => Expr): Handler =>
  (reader, part, at, env) =>
    reader.run(make(part.of, part), at, env);

const assign = (variable: number, value: number, at: number, env: Env) =>
  success(value, at, { ...env, [variable]: value });

const andThen = (result: Result, next): Result => (result.ok ? next(result) : result);

export const basic: Record<string, Handler> = {
  succeed: (_, { value }, at, env) => success(value, at, env),
  fail: (reader, { name }, at) => reader.fail(at, name),
  abort(reader, { message }, at) {
    throw new Halt(reader.rejection(message, at, at));
  },
  eof: (reader, _, at, env) =>
    at < reader.input.length ? reader.fail(at, "end of input") : success(undefined, at, env),
  position: (reader, _, at, env) => success(reader.locate(at, at).start, at, env),
  custom(reader, part, at, env) {
    const { value, end, expected } = reader.callbacks(part).custom(reader.input, at);
    return expected ? reader.fail(at, expected) : success(value, end, env);
  },

  get: (_, { variable }, at, env) => success(env[variable], at, env),
  set: (_, { variable, value }, at, env) => assign(variable, value, at, env),
  update: (reader, part, at, env) =>
    assign(part.variable, reader.callbacks(part).next(env[part.variable]), at, env),
  scoped(reader, part, at, env) {
    const { variable } = part;
    const inner = { ...env, [variable]: reader.callbacks(part).next(env[variable]) };
    return andThen(reader.run(part.of[0], at, inner), (result) => ({
      ...result,
      env: { ...result.env, [variable]: env[variable] },
    }));
  },

  seq: sequence((values, { ignored = [] }) => values.filter((_, index) => !ignored[index])),
  seqObj: sequence((values, { keys }) =>
    Object.fromEntries(values.map((value, index) => [keys[index], value]).filter(([key]) => key)),
  ),
  combine: sequence((values, _, { wrap }) => wrap(...values)),
  and: sequence((values) => values),
  append: sequence((values) => values),
  next: sequence((values) => values[1]),
  skip: sequence((values) => values[0]),
  between: sequence((values) => values[1]),
  followedBy: meaning(([first, second]) => expr("skip", [first, expr("lookahead", [second])])),
  notFollowedBy: meaning(([first, second]) => expr("skip", [first, expr("not", [second])])),

  alt(reader, { of }, at, env) {
    for (const option of of) {
      const result = reader.run(option, at, env);
      if (!backtracks(result)) return result;
    }
    return of.length ? FAILED : reader.fail(at);
  },
  longest(reader, { of }, at, env) {
    let best: Result = FAILED;
    for (const option of of) {
      const [result, notes] = reader.apart(option, at, env);
      // One that has matched does not say what it expected on its way.
      const isMoot = result.ok && result.end > at && !(furthest(notes)?.rank >= result.end);
      if (!isMoot) reader.keep(notes);
      if (!result.ok && !backtracks(result)) return result;
      if (result.ok && !(best.ok && best.end >= result.end)) best = result;
    }
    return best;
  },
  optional: meaning(([part], { value }) => expr("alt", [part, expr("succeed", [], { value })])),

  chain: (reader, part, at, env) =>
    andThen(reader.run(part.of[0], at, env), ({ value, end, env }) =>
      reader.run(part.of[reader.callbacks(part).branch(value)], end, env),
    ),
  counted: (reader, part, at, env) =>
    andThen(reader.run(part.of[0], at, env), ({ value, end, env }) => {
      const count = reader.callbacks(part).count(value);
      return reader.run(expr("times", [part.of[1]], { count }), end, env);
    }),
  generate: (reader, part, at, env) =>
    inRow(reader, part.of, at, env, (values) => values, reader.callbacks(part).wrap),

  map: mapping((value, { wrap }) => wrap(value)),
  tap: mapping((value, { wrap }) => (wrap(value), value)),
  throwing: mapping((value, { throwing }) => throwing(value)),
  rewritten: mapping((_, { rewrite, matched }) => rewrite(matched)),
  to: mapping((_, { part }) => part.value),
  text: mapping((_, { matched }) => matched),
  mapSpan: mapping((value, { wrap, span }) => wrap(value, span)),
  mapOffsets: mapping((value, { wrap, span }) => wrap(value, span.start.offset, span.end.offset)),
  mark: mapping((value, { span }) => ({ value, ...span })),
  node: mapping((value, { part, span }) => ({ name: part.name, value, ...span })),
  must: checking((value, _, { test, message }) =>
    test(value) ? { value } : { message: message(value) },
  ),
  tryMap: checking((value, { message }, { test }) =>
    test(value) ? { value: [value] } : { message },
  ),

  warnUnless: (reader, part, at, env) =>
    andThen(reader.run(part.of[0], at, env), (result) => {
      const { test, message } = reader.callbacks(part);
      if (test(result.value)) return result;
      const warning = {
        kind: "warning",
        message: message(result.value),
        span: reader.locate(at, result.end),
      };
      return {
        ...result,
        env: { ...result.env, warnings: [...(result.env.warnings ?? []), warning] },
      };
    }),
  lexeme: (reader, { of: [token, space] }, at, env) =>
    andThen(reader.run(token, at, env), ({ value, end, env }) =>
      andThen(reader.run(space, end, env), (after) =>
        success(
          value,
          after.end,
          after.end > end ? withSpace(after.env, end, after.end) : after.env,
        ),
      ),
    ),

  island: meaning(([part]) => part),
  shared: (reader, { index }, at, env) => reader.run(reader.job.grammar.shared[index], at, env),
};
