import { demandFunction } from "../core/arguments.js";
import { mapped, yielding, spread, undoable } from "../core/kinds/transform/transform.js";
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
  return (parser) => yielding(asParser(parser), value);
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
  const shown = (value: A): A => (fn(value), value);
  return (parser) => undoable(mapped(asParser(parser), shown), { type: "nothing" });
}

/** The tuples that have all of `A` and perhaps more. */
type Longer<A extends readonly unknown[]> = number extends A["length"]
  ? never
  : readonly [...A, ...unknown[]];

/**
 * The tuples that may lack the last of `A`, where those allow `undefined`. One that allows nothing else
 * is a parameter for which no tuple has a value, and so a mistake.
 */
type Shorter<A, Tail extends unknown[] = unknown[]> = A extends readonly [...infer Rest, infer Last]
  ? [Last] extends [undefined]
    ? never
    : undefined extends Last
      ? readonly [...Rest, Last?, ...Tail] | Shorter<Rest, [Last?, ...Tail]>
      : never
  : never;

/**
 * Spreads a tuple into a function's arguments. The function may leave out the last ones. For a union
 * of tuples, each argument is the union of what they have in its place.
 *
 * @example
 * seq(integer(), ignore("+"), integer()).pipe(combine((a, b) => a + b)).parseOrThrow("1+2"); // => 3
 */
export function combine<A extends readonly unknown[], B>(
  fn: (...values: A) => B,
): ValueOperator<
  // Only a bare `A` is inferred from a union as a whole; any other form gets the members' intersection.
  // With `NoInfer` around `Shorter` and not inside it, a function with too many parameters would pass.
  A | NoInfer<Readonly<A> | Longer<A>> | Shorter<NoInfer<A>>,
  B
> {
  demandFunction(fn, "combine");
  return (parser) => spread(asParser(parser), fn);
}
