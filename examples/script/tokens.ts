import { alt, keyword, not, regexp, string, type Parser, type Span } from "pipeparse";
import { label, lexeme, map, mapSpan, next } from "pipeparse/combinators";
import type { Name } from "./tree.js";

export interface Token<T> {
  value: T;
  span: Span;
}

const KEYWORDS = [
  "and",
  "break",
  "continue",
  "else",
  "false",
  "fn",
  "for",
  "if",
  "in",
  "nil",
  "not",
  "or",
  "return",
  "true",
  "while",
] as const;

/** Notes the span, then skips spaces. Line breaks and comments are left to `block`. */
export function token<T>(parser: Parser<T>): Parser<Token<T>> {
  return parser.pipe(
    mapSpan((value, span) => ({ value, span })),
    lexeme(/[ \t]*/),
  );
}

export const symbol = <S extends string>(text: S) => token(string(text));
export const word = <S extends (typeof KEYWORDS)[number]>(text: S) => token(keyword(text));

export const name = not(alt(...KEYWORDS.map((text) => keyword(text)))).pipe(
  next(token(regexp(/[\p{L}_][\p{L}\p{M}\p{Nd}_]*/u))),
  map(({ value, span }): Name => ({ type: "name", name: value, span })),
  label("name"),
);
