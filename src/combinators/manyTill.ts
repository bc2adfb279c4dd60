import { until } from "../core/kernel/until.js";
import { kernelOf } from "../core/parser.js";
import { toKernel } from "../core/to-kernel.js";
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
  const terminator = toKernel(end);
  return (parser) => until(kernelOf(parser), terminator);
}
