import * as P from "pipeparse";
import {
  createLanguage,
  digit,
  eof,
  integer,
  isParser,
  keyword,
  lazy,
  letter,
  optWhitespace,
  pipe,
  seq,
  string,
  trivia,
  type Parser,
} from "pipeparse";
import {
  block,
  chain,
  lexeme,
  many,
  many1,
  optional,
  sepBy,
  skip,
  text,
  to,
} from "pipeparse/combinators";
import { anyByte, byteWhere } from "pipeparse/binary";
import { compile } from "pipeparse/compile";
import { expectType, type TypeEqual } from "ts-expect";
import { check } from "../support.js";

// @ts-expect-error: not an operator
digit().pipe(letter);
// @ts-expect-error: not an operator
integer().pipe(many(), optWhitespace);
// @ts-expect-error: not an operator
pipe(eof);
// @ts-expect-error: not an operator
digit().pipe(trivia);
// @ts-expect-error: not an operator
byteWhere((byte) => byte > 0, "a count").pipe(anyByte);
// @ts-expect-error: not called
digit().pipe(optional);
// @ts-expect-error: not called
digit().pipe(text);
// @ts-expect-error: not called
digit().pipe(many);
// @ts-expect-error: not called
digit().pipe(compile);
// @ts-expect-error: not called
digit().pipe(sepBy);
// @ts-expect-error: not called
digit().pipe(skip);
// @ts-expect-error: a count is an option
many(3);
// @ts-expect-error: the parser comes through pipe
many(digit());
// @ts-expect-error: a fallback is not tried
digit().pipe(optional(letter()));

// Every other way to call or pass these functions stays open.
expectType<TypeEqual<Parameters<typeof letter>, []>>(true);
expectType<TypeEqual<ReturnType<typeof letter>, Parser<string>>>(true);
check(P.letter()).yields<string>(true);
check(lazy(letter)).yields<string>(true);
check(digit().pipe(chain(letter))).yields<string>(true);
check(createLanguage<{ A: string }>({ A: letter }).A).yields<string>(true);
check(trivia().pipe(lexeme)("a")).yields<"a">(true);
check(string("d").pipe(to(digit()), optional(letter()))).yields<Parser<string>>(true);

// An empty fallback joins the list's type.
check(integer().pipe(many(), optional([]))).yields<number[]>(true);
check(integer().pipe(many1(), optional([]))).yields<number[]>(true);
check(integer().pipe(block(), optional([]))).yields<number[]>(true);
check(integer().pipe(pipe(many(), optional([])))).yields<number[]>(true);
check(integer().pipe(optional([]))).yields<number | never[]>(true);
check(seq(integer(), "a").pipe(optional([]))).yields<[number, "a"] | never[]>(true);
export const list = <T>(item: Parser<T>): Parser<T[]> => item.pipe(many1(), optional([]));
export const orElse = <T>(item: Parser<T>, value: T): Parser<T> => item.pipe(optional(value));

declare const untyped: any;
check(string(untyped)).yields<string>(true);
check(keyword(untyped)).yields<string>(true);
check(integer().pipe(optional(untyped))).yields<typeof untyped>(true);
export const word = <S extends string>(text: S): Parser<S> => keyword(text);

declare const loaded: unknown;
if (isParser(loaded)) loaded.parse("a");
declare const either: Parser<number> | Parser<1, Uint8Array> | string;
if (isParser(either))
  expectType<TypeEqual<typeof either, Parser<number> | Parser<1, Uint8Array>>>(true);
else expectType<TypeEqual<typeof either, string>>(true);
