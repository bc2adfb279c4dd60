import { demandString } from "../core/arguments.js";
import { mapped, matched, undoable } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import type { NotAStep, Parser, ValueOperator } from "../core/types.js";
import { demandOperatorOptions, refuseUncalled } from "../core/uncalled.js";
import type { SpanOptions } from "./map-span.js";

/**
 * Yields the input that was matched: text, a view of the bytes, or an array of the items.
 *
 * @example
 * seq(letter(), integer()).pipe(text()).parseOrThrow("a01"); // => "a01"
 */
export function text(
  this: NotAStep,
  options: SpanOptions = {},
): <I>(parser: Parser<unknown, I>) => Parser<I, I> {
  demandOperatorOptions(options, "text");
  const { trim } = options;
  return (parser) => matched(asParser(parser), trim);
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
  const joined = (parts: readonly string[]) =>
    // Most runs are one piece, and `join` is slow to start.
    parts.length === 1 && typeof parts[0] === "string" ? parts[0] : parts.join(separator);
  return (parser) => undoable(mapped(asParser(parser), joined), { type: "join", separator });
}
