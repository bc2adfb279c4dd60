import { demandFunction } from "../core/arguments.js";
import { chained } from "../core/kinds/dynamic.js";
import { asParser } from "../core/parser.js";
import type { AnyParserLike, InputOf, Joinable, Parser, ValueOf } from "../core/types.js";

/**
 * Lets the value pick the parser that runs next, and yields that parser's value.
 *
 * @example
 * integer().pipe(skip(":"), chain((length) => take(length))).parseOrThrow("2:ab"); // => "ab"
 */
export function chain<A, P extends AnyParserLike>(
  fn: (value: A) => P,
): <I>(parser: Joinable<A, I, InputOf<P>>) => Parser<ValueOf<P>, I & InputOf<P>> {
  demandFunction(fn, "chain");
  return (parser) => chained(asParser(parser), fn);
}
