// Operators as values: saved, composed, and written by users.
import {
  alt,
  eof,
  ignore,
  lazy,
  lookahead,
  pipe,
  seq,
  seqObj,
  string,
  stringFrom,
  succeed,
  trivia,
  generate,
  type Operator,
  type Parser,
  type ParserLike,
} from "pipeparse";
import {
  and,
  between,
  chain,
  combine,
  label,
  lexeme,
  many,
  many1,
  map,
  mark,
  must,
  next,
  optional,
  or,
  sepBy,
  sepBy1,
  skip,
  text,
  to,
  type Marked,
} from "pipeparse/combinators";
import { check, element, num, octet, str } from "../support.js";

// A step is any function of one argument.
check(
  num.pipe(
    many(),
    (parser) => parser.parseOrThrow(""),
    (all) => all.length,
  ),
).is<number>(true);
check(
  pipe(
    (n: number) => [n],
    (all) => all.join(),
  )(1),
).is<string>(true);
// @ts-expect-error: the operator was not called
num.pipe(many);
// @ts-expect-error: a parser is not a step
num.pipe(str);

const repeated = many();
check(num.pipe(repeated)).yields<number[]>(true);
check(octet.pipe(repeated, repeated)).yields<number[][], Uint8Array>(true);
const commas = sepBy(",");
check(num.pipe(commas)).yields<number[]>(true);
check(commas(str)).yields<string[]>(true);
const parens = between("(", ")");
check(num.pipe(parens)).yields<number>(true);
check(eof().pipe(parens)).yields<undefined>(true);
const maybe = optional(null);
check(element.pipe(maybe)).yields<Date | null, readonly Date[]>(true);
const doubled = map((n: number) => n * 2);
check(num.pipe(doubled)).yields<number>(true);
check(octet.pipe(doubled)).yields<number, Uint8Array>(true);
// @ts-expect-error: not a number
str.pipe(doubled);

const list = pipe(sepBy(","), between("[", "]"));
check(num.pipe(list)).yields<number[]>(true);
check(str.pipe(list, list)).yields<string[][]>(true);
const marked = pipe(many1(), mark(), label("some"), optional());
check(octet.pipe(marked)).yields<Marked<[number, ...number[]]> | undefined, Uint8Array>(true);
check(num.pipe(pipe(list, marked))).yields<Marked<[number[], ...number[][]]> | undefined>(true);
const size = pipe(
  many(),
  map((all) => all.length),
);
check(str.pipe(size)).yields<number>(true);
check(octet.pipe(size)).yields<number, Uint8Array>(true);
const shown = pipe(
  map((n: number) => n + 1),
  map((n) => n.toFixed()),
);
check(num.pipe(shown)).yields<string>(true);
check(octet.pipe(shown)).yields<string, Uint8Array>(true);
check(
  num.pipe(
    pipe(
      map((n) => n.toFixed()),
      many(),
    ),
  ),
).yields<string[]>(true);
const typed: Operator<number, string[]> = pipe(
  map((n) => n.toFixed()),
  sepBy(","),
);
// @ts-expect-error: the list's marks are text
octet.pipe(list);

const tok = lexeme(trivia());
check(tok(",")).yields<",">(true);
check(tok(/a/)).yields<string>(true);
check(tok(num)).yields<number>(true);
check(
  num.pipe(
    tok,
    map((n) => n.toFixed()),
    tok,
    sepBy(tok(",")),
  ),
).yields<string[]>(true);
check(num.pipe(pipe(tok, many()))).yields<number[]>(true);
const token = pipe(tok, label("token"));
check(num.pipe(token)).yields<number>(true);
const tokens = pipe(tok, many());
check(num.pipe(tokens)).yields<number[]>(true);
check(["a", "b"].map(tok)).is<Parser<string>[]>(true);

// Generic helpers need no casts.
const bracketed = <T>(item: Parser<T>): Parser<T[]> =>
  item.pipe(tok, sepBy(tok(",")), between("[", "]"));
const pair = <A, B>(a: Parser<A>, b: Parser<B>): Parser<[A, B]> => seq(a, ignore(":"), b);
const pairByAnd = <A, B>(a: Parser<A>, b: Parser<B>): Parser<[A, B]> => a.pipe(and(b));
const either = <A, B>(a: Parser<A>, b: Parser<B>): Parser<A | B> => alt(a, b);
const eitherByOr = <A, B>(a: Parser<A>, b: Parser<B>): Parser<A | B> => a.pipe(or(b));
const entry = <T>(value: Parser<T>): Parser<{ key: string; value: T }> =>
  seqObj(["key", str], "=", ["value", value]);
const later = <T>(make: () => Parser<T>): Parser<T> => lazy(make);
const after = <T>(parser: Parser<T>): Parser<T> => str.pipe(next(lookahead(parser)));
const picked = <T>(parser: Parser<T>): Parser<T> => str.pipe(chain(() => parser));
const constant = <T>(value: T): Parser<T> => str.pipe(to(value));
const pure = <T>(value: T): Parser<T> => succeed(value);
const orElse = <T>(fallback: T): Operator<T, T> => optional(fallback);
const symbol = <S extends string>(name: S): Parser<S> => tok(string(name));
const symbolByString = <S extends string>(name: S): Parser<S> => string(name).pipe(tok);
const symbols = <S extends string>(...names: S[]): Parser<S> => stringFrom(...names);
const call = <S extends string, T>(name: S, argument: Parser<T>): Parser<[S, T]> =>
  seq(string(name), argument);
const spaced = <P extends ParserLike>(parser: P) => tok(parser);
check(spaced(/a/)).yields<string>(true);
const punctuation = <S extends string>(name: S) => tok(name);
check(punctuation(";")).yields<";">(true);
const closedBy =
  (end: ParserLike) =>
  <T>(item: Parser<T>): Parser<T> =>
    item.pipe(skip(end));
const twice = <T>(parser: Parser<T>): Parser<T[]> =>
  generate(function* () {
    return [yield* parser, yield* parser];
  });
const chained = <T>(item: Parser<T>, op: Parser<(a: T, b: T) => T>): Parser<T> =>
  seq(item, seq(op, item).pipe(many())).pipe(
    combine((first, rest) => rest.reduce((a, [apply, b]) => apply(a, b), first)),
  );

// So do helpers for any kind of input.
const unique = <T, I>(item: Parser<T, I>): Parser<Set<T>, I> =>
  item.pipe(
    many(),
    map((all) => new Set(all)),
    must((all) => all.size > 0, "empty"),
  );
const separated = <T, I>(item: Parser<T, I>, separator: Parser<unknown, I>): Parser<T[], I> =>
  item.pipe(sepBy1(separator));
const enclosed = <T, I>(item: Parser<T, I>, edge: Parser<unknown, I>): Parser<T, I> =>
  item.pipe(between(edge), skip(eof()));
const both = <A, B, I>(a: Parser<A, I>, b: Parser<B, I>): Parser<[A, B], I> => seq(a, b);
const oneOf = <A, B, I>(a: Parser<A, I>, b: Parser<B, I>): Parser<A | B, I> => alt(a, b);
const raw = <I>(parser: Parser<unknown, I>): Parser<I, I> => parser.pipe(text());
check(octet.pipe(unique)).yields<Set<number>, Uint8Array>(true);
check(num.pipe(bracketed, closedBy(";"))).yields<number[]>(true);

const inferred = <T>(item: Parser<T>) => seq(item, ignore(","), item.pipe(optional()));
check(inferred(num)).yields<[number, number | undefined]>(true);
