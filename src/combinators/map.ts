import { demandFunction } from "../core/arguments.js";
import { mapped, replace, spread } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import type { CheckOperator, Constant, NotAStep, ValueOperator } from "../core/types.js";

/**
 * Changes the value.
 *
 * @example
 * digit().pipe(map(Number)).parseOrThrow("7"); // => 7
 */
export function map<A, B>(fn: (value: A) => B): ValueOperator<A, B> {
  demandFunction(fn, "map");
  return (parser) => mapped(asParser(parser), fn);
}

/**
 * Replaces the value.
 *
 * @example
 * string("yes").pipe(to(true)).parseOrThrow("yes"); // => true
 */
export function to<B extends Constant>(this: NotAStep, value: B): ValueOperator<unknown, B> {
  return (parser) => replace(asParser(parser), value);
}

/**
 * Shows the value to a function, and keeps it.
 *
 * @example
 * const seen: string[] = [];
 * letter().pipe(tap((char) => seen.push(char)), many()).parse("ab");
 * seen; // => ["a", "b"]
 */
export function tap<A>(fn: (value: A) => void): CheckOperator<A> {
  demandFunction(fn, "tap");
  return (parser) => mapped(asParser(parser), (value: A) => (fn(value), value));
}

/**
 * Spreads a tuple into a function's arguments. The function may leave out the last ones.
 *
 * @example
 * seq(integer(), ignore("+"), integer()).pipe(combine((a, b) => a + b)).parseOrThrow("1+2"); // => 3
 */
export function combine<A extends readonly unknown[], B>(
  fn: (...values: A) => B,
): ValueOperator<
  Readonly<A> | NoInfer<number extends A["length"] ? never : readonly [...A, ...unknown[]]>,
  B
> {
  demandFunction(fn, "combine");
  return (parser) => spread(asParser(parser), fn);
}
