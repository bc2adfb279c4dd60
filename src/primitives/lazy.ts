import { demandFunction } from "../core/arguments.js";
import { rule } from "../core/kernel/rule.js";
import { toKernel } from "../core/to-kernel.js";
import type { AnyParserLike, InputOf, Parser, ValueOf } from "../core/types.js";

/**
 * Refers to a parser that is defined later, or to the one being defined.
 *
 * @example
 * const depth: Parser<number> = lazy(() => depth).pipe(between("(", ")"), map((n) => n + 1), optional(0));
 * depth.parseOrThrow("(())"); // => 2
 */
export function lazy<P extends AnyParserLike>(make: () => P): Parser<ValueOf<P>, InputOf<P>> {
  demandFunction(make, "lazy");
  return rule(() => toKernel(make()));
}
