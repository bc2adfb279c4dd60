import { demandFunction, showArgument } from "../core/arguments.js";
import type { Parser, ValueOf } from "../core/types.js";
import { search } from "./search.js";

/**
 * Gives a text with each match of `search` replaced by what `fn` makes of it.
 *
 * @example
 * replace(integer(), "7 of 12", (n) => String(n * 2)); // => "14 of 24"
 */
export function replace<P extends Parser<unknown> | string | RegExp>(
  parser: P,
  text: string,
  fn: (value: ValueOf<P>, from: number, to: number) => string,
): string {
  demandFunction(fn, "replace");
  if (typeof text !== "string") throw new TypeError("input must be a string");
  let result = "";
  let copied = 0;
  for (const { value, from, to } of search(parser as Parser<ValueOf<P>>, text)) {
    const replacement: unknown = fn(value as ValueOf<P>, from, to);
    if (typeof replacement !== "string")
      throw new TypeError(
        `replace needs a string from its function, but got ${showArgument(replacement)}`,
      );
    result += text.slice(copied, from) + replacement;
    copied = to;
  }
  return result + text.slice(copied);
}
