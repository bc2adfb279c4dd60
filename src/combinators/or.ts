import { choice } from "../core/kinds/choice/choice.js";
import { constant } from "../core/kinds/literal/literal.js";
import { isParser, asParser } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import type {
  AnyParserLike,
  Constant,
  InputOf,
  Joinable,
  NotAStep,
  OneKind,
  Parser,
  ValueOf,
} from "../core/types.js";
import { uncalled } from "../core/uncalled.js";

/**
 * Tries the alternatives, in order, where this parser fails.
 *
 * @example
 * integer().pipe(or("none")).parseOrThrow("none"); // => "none"
 */
export function or<const Options extends readonly AnyParserLike[]>(
  this: NotAStep,
  ...parsers: Options & OneKind<InputOf<Options[number]>>
): <T, I>(
  parser: Joinable<T, I, InputOf<Options[number]>>,
) => Parser<T | ValueOf<Options[number]>, I & InputOf<Options[number]>> {
  const others = parsers.map(toParser);
  return (parser) => choice([asParser(parser), ...others]);
}

/** A `T` or an empty array: as one array type, where `T` is a list. */
export type OrEmpty<T> = never[] extends T
  ? T
  : [T] extends [[infer Item, ...(infer Rest)[]]]
    ? number extends T["length"]
      ? (Item | Rest)[]
      : T | never[]
    : T | never[];

/**
 * Yields `undefined` where this parser fails.
 *
 * @example
 * integer().pipe(optional()).parseOrThrow(""); // => undefined
 */
export function optional(this: NotAStep): <T, I>(parser: Parser<T, I>) => Parser<T | undefined, I>;
/** Yields an empty array where this parser fails. */
export function optional(
  this: NotAStep,
  fallback: never[],
): <T, I>(parser: Parser<T, I>) => Parser<OrEmpty<T>, I>;
/** Yields a parser, without running it, where this parser of parsers fails. To try one, use `or`. */
export function optional<Value, Input>(
  this: NotAStep,
  fallback: Parser<Value, Input>,
): <
  T extends Parser<unknown, never> | "a fallback is a value: to try a parser, write or(parser)",
  I,
>(
  parser: Parser<T, I>,
) => Parser<T | Parser<Value, Input>, I>;
/**
 * Yields `fallback` where this parser fails.
 *
 * @example
 * integer().pipe(optional(0)).parseOrThrow(""); // => 0
 */
export function optional<F extends Constant>(
  this: NotAStep,
  fallback: F,
): <T, I>(parser: Parser<T, I>) => Parser<T | F, I>;
export function optional(fallback?: unknown): (parser: never) => unknown {
  const operator = (parser: unknown): unknown => choice([asParser(parser), constant(fallback)]);
  if (!isParser(fallback)) return operator;
  // A parser may be a fallback, so `pipe(optional)` shows only when its result is used as a parser.
  const refused = {
    get(): never {
      throw uncalled("optional");
    },
  };
  return Object.defineProperties(operator, {
    pipe: refused,
    parse: refused,
    parseOrThrow: refused,
  });
}
