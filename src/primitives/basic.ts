import { BE_EMPTY, FAIL, STOP } from "../core/abilities.js";
import { demandString } from "../core/arguments.js";
import { END_OF_INPUT } from "../core/diagnostic.js";
import { demand } from "../core/errors.js";
import { expecting, failAt, halt, rejection } from "../core/failure.js";
import { labelled } from "../core/kinds/annotation.js";
import { choice } from "../core/kinds/choice/choice.js";
import { constant } from "../core/kinds/literal/literal.js";
import { primitive } from "../core/kinds/primitive.js";
import type { Position } from "../core/results.js";
import type { Constant, NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";

/**
 * Yields a value, and consumes nothing.
 *
 * @example
 * succeed(0).parseOrThrow(""); // => 0
 */
export function succeed<T extends Constant>(value: T): Parser<T, unknown> {
  return constant(value);
}

/**
 * Fails, saying what was expected.
 *
 * @example
 * fail("a miracle").parseOrThrow("x"); // throws ParseError: 1:1: expected a miracle, found "x"
 */
export function fail(expected: string): Parser<never, unknown> {
  demandString(expected, "fail");
  return labelled(choice([]), expecting(expected));
}

/**
 * Ends the run with exactly this message. Nothing backtracks or recovers from it.
 *
 * @example
 * alt(abort("not supported"), "x").parseOrThrow("x"); // throws ParseError: 1:1: not supported
 */
export function abort(message: string): Parser<never, unknown> {
  demand(typeof message === "string" && message, "abort needs a message");
  return primitive({ name: "abort", can: STOP }, (state, at) =>
    halt(state, { ...rejection(state, { message }, at, at), onWord: true }),
  );
}

/**
 * Matches the end of the input.
 *
 * @example
 * alt(";", eof()).parseOrThrow(""); // => undefined
 */
export function eof(this: NotAStep): Parser<undefined, unknown>;
export function eof(given?: unknown): Parser<undefined, unknown> {
  refuseAsStep(given, "eof");
  const failure = expecting(END_OF_INPUT);
  return primitive(
    { name: "eof", can: BE_EMPTY | FAIL, role: "end", like: () => /$/ },
    (state, at) => {
      if (at < state.length) return failAt(state, at, failure);
      state.monitor?.reachedEnd();
      state.end = at;
      return undefined;
    },
  );
}

/**
 * Yields the current position, and consumes nothing.
 *
 * @example
 * string("a\n").pipe(next(position())).parseOrThrow("a\n"); // => { offset: 2, line: 2, column: 1 }
 */
export function position(this: NotAStep): Parser<Position, unknown>;
export function position(given?: unknown): Parser<Position, unknown> {
  refuseAsStep(given, "position");
  return primitive(
    { name: "position", can: BE_EMPTY, like: () => /(?:)/, spelling: { type: "position" } },
    (state, at, keep) => {
      state.end = at;
      return keep ? state.span(at, at).start : undefined;
    },
  );
}
