import { demandFunction, isPromise } from "../core/arguments.js";
import { check, type Reject, type Rejection } from "../core/kinds/transform/check.js";
import { reasonMaker, type ReasonFor } from "../core/kinds/transform/reason.js";
import { undoable } from "../core/kinds/transform/transform.js";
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
  message: ReasonFor<A>,
): ValueOperator<A, B>;
/**
 * Refuses a value that fails a test.
 *
 * @example
 * integer().pipe(must((n) => n < 256, (n) => `${n} is not a byte`)).parseOrThrow("300"); // throws ParseError: 1:1: 300 is not a byte
 */
export function must<A>(test: (value: A) => boolean, message: ReasonFor<A>): CheckOperator<A>;
export function must<A>(test: (value: A) => boolean, message: ReasonFor<A>): ValueOperator<A, A> {
  demandFunction(test, "must");
  const reasonFor = reasonMaker(message, "must");
  const verdict = (value: A, reject: Reject): unknown => {
    const passed = test(value);
    // The check refuses a promise, which would otherwise count as a yes.
    if (passed) return isPromise(passed) ? passed : value;
    const reason = reasonFor(value);
    return isPromise(reason) ? reason : reject(reason);
  };
  return (parser) => undoable(check(asParser(parser), verdict), { type: "nothing" });
}
