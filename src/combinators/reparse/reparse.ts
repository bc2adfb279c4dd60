import { reparsed } from "./kind.js";
import { asParser } from "../../core/parser.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike, InputOf, NotAStep, ValueOf, ValueOperator } from "../../core/types.js";

/**
 * Runs another parser on the whole value: text, bytes or tokens. Its errors and spans point into
 * the outer input.
 *
 * @example
 * take(2).pipe(reparse(integer()), many()).parseOrThrow("0412"); // => [4, 12]
 */
export function reparse<P extends AnyParserLike>(
  this: NotAStep,
  inner: P,
): ValueOperator<
  unknown extends InputOf<P> ? string | Uint8Array | readonly unknown[] : InputOf<P>,
  ValueOf<P>
> {
  const second = toParser(inner);
  return (parser) => reparsed(asParser(parser), second);
}
