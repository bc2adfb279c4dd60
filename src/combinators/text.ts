import { demandString } from "../core/arguments.js";
import { matched, mapped } from "../core/kernel/transform.js";
import { kernelOf } from "../core/parser.js";
import type { Parser, ValueOperator } from "../core/types.js";

/**
 * Yields the input that was matched: text, a view of the bytes, or an array of the items.
 *
 * @example
 * seq(letter(), integer()).pipe(text()).parseOrThrow("a01"); // => "a01"
 */
export function text(): <I>(parser: Parser<unknown, I>) => Parser<I, I> {
  return (parser) => matched(kernelOf(parser));
}

/**
 * Joins an array of strings into one.
 *
 * @example
 * letter().pipe(many(), join("-")).parseOrThrow("abc"); // => "a-b-c"
 */
export function join(separator = ""): ValueOperator<readonly string[], string> {
  demandString(separator, "join");
  return (parser) => mapped(kernelOf(parser), (parts: readonly string[]) => parts.join(separator));
}
