import { choice } from "../core/kinds/choice/choice.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, OneKind, Parser, ValueOf } from "../core/types.js";

/**
 * Yields the value of the first alternative that matches. With none, it fails.
 *
 * @example
 * alt(integer(), "none").parseOrThrow("none"); // => "none"
 */
export function alt<const Options extends readonly AnyParserLike[]>(
  ...parsers: Options & OneKind<InputOf<Options[number]>>
): Parser<ValueOf<Options[number]>, InputOf<Options[number]>> {
  return choice(parsers.map(toParser));
}
