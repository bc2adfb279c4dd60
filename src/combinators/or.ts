import { choice } from "../core/kernel/choice.js";
import { constant } from "../core/kernel/literal.js";
import { kernelOf } from "../core/parser.js";
import { toKernel } from "../core/to-kernel.js";
import type {
  AnyParserLike,
  Constant,
  InputOf,
  Joinable,
  OneKind,
  Parser,
  ValueOf,
} from "../core/types.js";

/**
 * Tries the alternatives, in order, where this parser fails.
 *
 * @example
 * integer().pipe(or("none")).parseOrThrow("none"); // => "none"
 */
export function or<const Options extends readonly AnyParserLike[]>(
  ...parsers: Options & OneKind<InputOf<Options[number]>>
): <T, I>(
  parser: Joinable<T, I, InputOf<Options[number]>>,
) => Parser<T | ValueOf<Options[number]>, I & InputOf<Options[number]>> {
  const others = parsers.map(toKernel);
  return (parser) => choice([kernelOf(parser), ...others]);
}

/**
 * Yields `undefined` where this parser fails.
 *
 * @example
 * integer().pipe(optional()).parseOrThrow(""); // => undefined
 */
export function optional(): <T, I>(parser: Parser<T, I>) => Parser<T | undefined, I>;
/**
 * Yields `fallback` where this parser fails.
 *
 * @example
 * integer().pipe(optional(0)).parseOrThrow(""); // => 0
 */
export function optional<F extends Constant>(
  fallback: F,
): <T, I>(parser: Parser<T, I>) => Parser<T | F, I>;
export function optional(fallback?: unknown): <T, I>(parser: Parser<T, I>) => Parser<unknown, I> {
  return (parser) => choice([kernelOf(parser), constant(fallback)]);
}
