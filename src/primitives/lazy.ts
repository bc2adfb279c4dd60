import { demandFunction } from "../core/arguments.js";
import { rule } from "../core/kinds/rule.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, Parser, ValueOf } from "../core/types.js";

/**
 * Refers to a parser that is defined later, or to the one being defined.
 *
 * @example
 * const depth: Parser<number> = lazy(() => depth).pipe(between("(", ")"), map((n) => n + 1), optional(0));
 * depth.parseOrThrow("(())"); // => 2
 */
export function lazy<P extends AnyParserLike>(make: () => P): Parser<ValueOf<P>, InputOf<P>>;
/** Refers to a parser that is defined later, given the type of its value: `lazy<Tree>(…)`. */
export function lazy<T, I = string>(make: () => Parser<T, I>): Parser<T, I>;
export function lazy(make: () => AnyParserLike): Parser<unknown, never> {
  demandFunction(make, "lazy");
  return rule(() => toParser(make()));
}
