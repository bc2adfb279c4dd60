import { until } from "../core/kinds/repeat/until.js";
import { asParser } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, Joinable, NotAStep, Parser } from "../core/types.js";

/**
 * Repeats this parser until `end` matches, consumes that, and yields the items before it.
 *
 * @example
 * anyChar().pipe(manyTill("-->"), join()).parseOrThrow("a-b-->"); // => "a-b"
 */
export function manyTill<End extends AnyParserLike>(
  this: NotAStep,
  end: End,
): <T, I>(parser: Joinable<T, I, InputOf<End>>) => Parser<T[], I & InputOf<End>> {
  const terminator = toParser(end);
  return (parser) => until(asParser(parser), terminator);
}
