import { demandFunction, isPromise } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { check, type Reject, type Rejection } from "../core/kinds/transform/check.js";
import { asParser } from "../core/parser.js";
import type { CheckOperator, ValueOperator } from "../core/types.js";

/**
 * Changes the value, or refuses it by returning `reject(message)`.
 *
 * @example
 * const half = integer().pipe(tryMap((n, reject) => (n % 2 ? reject(`${n} is odd`) : n / 2)));
 * half.parseOrThrow("8"); // => 4
 * half.parseOrThrow("7"); // throws ParseError: 1:1: 7 is odd
 */
export function tryMap<A, B>(
  fn: (value: A, reject: Reject) => B | Rejection,
): ValueOperator<A, [B] extends [Rejection] ? never : B> {
  demandFunction(fn, "tryMap");
  return (parser) => check(asParser(parser), fn);
}

/**
 * Refuses a value that fails a type guard, and narrows the type.
 *
 * @example
 * alt(integer(), letter()).pipe(must((x) => typeof x === "number", "not a number")).parse("a").ok; // => false
 */
export function must<A, B extends A>(
  test: (value: A) => value is B,
  message: string | ((value: A) => string),
): ValueOperator<A, B>;
/**
 * Refuses a value that fails a test.
 *
 * @example
 * integer().pipe(must((n) => n < 256, (n) => `${n} is not a byte`)).parseOrThrow("300"); // throws ParseError: 1:1: 300 is not a byte
 */
export function must<A>(
  test: (value: A) => boolean,
  message: string | ((value: A) => string),
): CheckOperator<A>;
export function must<A>(
  test: (value: A) => boolean,
  message: string | ((value: A) => string),
): ValueOperator<A, A> {
  demandFunction(test, "must");
  demand(typeof message === "string" || typeof message === "function", "must needs a message");
  return (parser) =>
    check(asParser(parser), (value: A, reject) => {
      const passed = test(value);
      // The check refuses a promise, which would otherwise count as a yes.
      if (passed) return isPromise(passed) ? passed : value;
      const text = typeof message === "string" ? message : message(value);
      return isPromise(text) ? text : reject(text);
    });
}
