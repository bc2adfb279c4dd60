import { alt, digit, seq, trivia, type Parser } from "pipeparse";
import { uint } from "pipeparse/binary";
import { many, reparse, sepBy } from "pipeparse/combinators";
import { anyItem, item, lexer, type Lexer, type LexerOptions, type Token } from "pipeparse/tokens";
import { expectType, type TypeEqual } from "ts-expect";

type Kind = "name" | "=";
type Tokens = readonly Token<Kind>[];
const rules = { name: /\w+/, "=": "=" };
const { tokenize, token } = lexer(rules, { skip: trivia() });
const spaced = lexer({ ...rules, space: / +/ }, { skip: ["space"] });
const number = item((value): value is number => typeof value === "number", "number");
const string = item(
  (value: string | number): value is string => typeof value === "string",
  "string",
);

const parsers = {
  lexer: lexer(rules),
  skipping: lexer(rules, { skip: " " }),
  spaced: spaced,
  tokenize: tokenize,
  token: token("="),
  whole: tokenize.pipe(reparse(token("name").pipe(many()))),
  number: number,
  string: string,
  tested: item((n: number) => n > 0, "positive"),
  any: anyItem(),
  anyToken: anyItem<Token<Kind>>(),
  inline: seq(anyItem(), number),
};
expectType<TypeEqual<typeof parsers.lexer, Lexer<Kind>>>(true);
expectType<TypeEqual<typeof parsers.skipping, Lexer<Kind>>>(true);
expectType<TypeEqual<typeof parsers.spaced, Lexer<Kind>>>(true);
expectType<TypeEqual<typeof parsers.tokenize, Parser<Token<Kind>[]>>>(true);
expectType<TypeEqual<typeof parsers.token, Parser<Token<"=">, Tokens>>>(true);
expectType<TypeEqual<typeof parsers.whole, Parser<Token<"name">[]>>>(true);
expectType<TypeEqual<typeof parsers.number, Parser<number, readonly unknown[]>>>(true);
expectType<TypeEqual<typeof parsers.string, Parser<string, readonly (string | number)[]>>>(true);
expectType<TypeEqual<typeof parsers.tested, Parser<number, readonly number[]>>>(true);
expectType<TypeEqual<typeof parsers.any, Parser<unknown, readonly unknown[]>>>(true);
expectType<TypeEqual<typeof parsers.anyToken, Parser<Token<Kind>, Tokens>>>(true);
expectType<TypeEqual<typeof parsers.inline, Parser<[unknown, number], readonly unknown[]>>>(true);
expectType<TypeEqual<Token<"a">, { kind: "a"; text: string; start: number; end: number }>>(true);
expectType<LexerOptions>({ skip: /\s+/ });

const mixed = seq(number, string).parseOrThrow([1, "a"]);
expectType<TypeEqual<typeof mixed, [number, string]>>(true);
const loose = tokenize.pipe(reparse(seq(token("name"), anyItem())));
expectType<TypeEqual<typeof loose, Parser<[Token<"name">, unknown]>>>(true);

// @ts-expect-error: a misspelt kind
token("nmae");
// @ts-expect-error: a skipped kind
spaced.token("space");
// @ts-expect-error: a misspelt kind
lexer(rules, { skip: ["space"] });
// @ts-expect-error: not a rule
lexer({ one: 1 });
// @ts-expect-error: skip reads text
lexer(rules, { skip: uint(8) });
// @ts-expect-error: text is not tokens
token("=").parse("=");
// @ts-expect-error: not this array
string.parse([true]);
// @ts-expect-error: another lexer's tokens
lexer({ other: "o" }).tokenize.pipe(reparse(token("=")));
// @ts-expect-error: kinds do not mix
seq(token("name"), "=");
// @ts-expect-error: kinds do not mix
alt(token("name"), uint(8));
// @ts-expect-error: kinds do not mix
token("name").pipe(sepBy(","));
// @ts-expect-error: kinds do not mix
tokenize.pipe(reparse(digit()));
// @ts-expect-error: kinds do not mix
digit().pipe(reparse(token("=")));
