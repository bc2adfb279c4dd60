import { alt, keyword, regexp, trivia, type Parser } from "pipeparse";
import { between, label, lexeme, many1, must } from "pipeparse/combinators";

/** Commas and byte-order marks count as space. */
export const ignored = trivia({ space: /[\t\n\r ,\ufeff]/, line: "#" });
export const token = lexeme(ignored);

/** No word is reserved: `type` is also a good name for a field. */
export const word = <S extends string>(text: S) => token(keyword(text, { word: /\w/ }));

export const name = token(regexp(/[A-Za-z_]\w*/).pipe(label("name")));

export const operationType = alt(word("query"), word("mutation"), word("subscription"));

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** It reads all that clings to the digits, so that `01` or `1px` is an error and not two values. */
export const number = token(
  regexp(/-?\d[\w.]*(?:(?<=[eE])[+-][\w.]*)?/).pipe(
    label("number"),
    must(
      (text) => NUMBER.test(text),
      (text) => ({ message: `${text} is not a valid number`, code: "invalid-number" }),
    ),
  ),
);

/** One item or more, in brackets. */
export function listIn(open: string, close: string) {
  return <T>(item: Parser<T>): Parser<T[]> =>
    item.pipe(many1(), between(token(open), token(close)));
}
