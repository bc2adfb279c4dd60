import { asParser, withFields } from "../core/parser.js";
import type { Constant, NotAStep, Parser } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";

/**
 * Gives the value that `writer` writes where this parser's value is dropped. For a parser of text
 * that yields nothing, such as `trivia`, give the text. It changes no result.
 *
 * @example
 * integer().pipe(skip(regexp(/[;,]/).pipe(writtenAs(";"))), writer())(1); // => "1;"
 */
export function writtenAs<V extends Constant>(
  this: NotAStep,
  value: V,
): <T, I>(
  parser: Parser<T, I> &
    NoInfer<
      [V] extends [T | ([T, I] extends [undefined, string] ? string : never)]
        ? unknown
        : "writtenAs needs a value that this parser can yield"
    >,
) => Parser<T, I> {
  refuseUncalled(value, "writtenAs");
  return (parser) => withFields(asParser(parser), { writtenAs: { value } });
}
