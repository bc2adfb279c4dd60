import { demandString } from "../core/arguments.js";
import { matched, mapped } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import type { NotAStep, Parser, ValueOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";

/**
 * Yields the input that was matched: text, a view of the bytes, or an array of the items.
 *
 * @example
 * seq(letter(), integer()).pipe(text()).parseOrThrow("a01"); // => "a01"
 */
export function text(this: NotAStep): <I>(parser: Parser<unknown, I>) => Parser<I, I>;
export function text(given?: unknown): <I>(parser: Parser<unknown, I>) => Parser<I, I> {
  refuseUncalled(given, "text");
  return (parser) => matched(asParser(parser));
}

/**
 * Joins an array of strings into one.
 *
 * @example
 * letter().pipe(many(), join("-")).parseOrThrow("abc"); // => "a-b-c"
 */
export function join(this: NotAStep, separator = ""): ValueOperator<readonly string[], string> {
  refuseUncalled(separator, "join");
  demandString(separator, "join");
  return (parser) => mapped(asParser(parser), (parts: readonly string[]) => parts.join(separator));
}
