import {
  decode,
  eof,
  formatError,
  GrammarError,
  ignore,
  isParser,
  ParseError,
  string,
  type Diagnostic,
  type InputOf,
  type Operator,
  type ParseOptions,
  type Parser,
  type ParseResult,
  type ParserLike,
  type Position,
  type PrefixResult,
  type Span,
  type Warning,
  type ValueOf,
} from "pipeparse";
import { many, map } from "pipeparse/combinators";
import { expectType, type TypeEqual } from "ts-expect";
import { check, element, flag, num, octet, str, untyped } from "../support.js";

// A parser is covariant in its value, and one for any input suits each.
expectType<Parser<string>>(string("a"));
expectType<Parser<number | string>>(num);
expectType<Parser<unknown>>(num);
expectType<Parser<undefined>>(eof());
expectType<Parser<undefined, Uint8Array>>(eof());
// @ts-expect-error: a wider value
expectType<Parser<"a">>(str);
// @ts-expect-error: another input
expectType<Parser<number>>(octet);
// @ts-expect-error: text is not any input
expectType<Parser<number, unknown>>(num);
// @ts-expect-error: a parser is no thenable
num.then;
// @ts-expect-error: no global type is augmented
"a".pipe;

check(num.parse("")).is<ParseResult<number>>(true);
check(num.parse("", {})).is<ParseResult<number>>(true);
check(num.parse("", { source: "a", start: 1, maxDepth: 1, keepBom: true, maxErrors: 1 })).is<
  ParseResult<number>
>(true);
check(num.parse("", { prefix: false })).is<ParseResult<number>>(true);
check(num.parse("", { prefix: undefined })).is<ParseResult<number>>(true);
check(num.parse("", { prefix: true })).is<PrefixResult<number>>(true);
type Either = ParseResult<number> | PrefixResult<number>;
declare const options: ParseOptions;
declare const maybe: { prefix?: true };
check(num.parse("", { prefix: flag })).is<Either>(true);
check(num.parse("", { prefix: untyped })).is<Either>(true);
check(num.parse("", options)).is<Either>(true);
check(num.parse("", untyped)).is<Either>(true);
check(num.parse("", maybe)).is<Either>(true);
check(num.parseOrThrow("", { prefix: true })).is<number>(true);
check(octet.parseOrThrow(Buffer.from(""))).is<number>(true);
check(element.parseOrThrow([new Date()])).is<Date>(true);
// @ts-expect-error: bytes for a text parser
num.parse(new Uint8Array());
// @ts-expect-error: bytes for a text parser
num.parseOrThrow(new Uint8Array());
// @ts-expect-error: text for a byte parser
octet.parse("");
// @ts-expect-error: a misspelt option
num.parse("", { prefx: true });
// @ts-expect-error: only the option gives an end
expectType<PrefixResult<number>>(num.parse(""));

const result = num.parse("");
// @ts-expect-error: ok comes first
result.value;
if (result.ok) {
  check(result).is<{ ok: true; value: number; warnings?: readonly Warning[] }>(true);
} else {
  check(result.error).is<Diagnostic>(true);
  check(result.errors).is<readonly Diagnostic[]>(true);
  check(result.recovered).is<number | undefined>(true);
  check(formatError("", result.error)).is<string>(true);
  check(formatError(new Uint8Array(), result.errors, { color: true, contextLines: 1 })).is<string>(
    true,
  );
  expectType<SyntaxError>(new ParseError(result.errors));
  check(new ParseError(result.errors).errors).is<readonly Diagnostic[]>(true);
}
expectType<Error>(new GrammarError("a mistake"));
check(decode(new Uint8Array(), { fallback: "windows-1252" })).is<string>(true);
expectType<TypeEqual<Position, { offset: number; line: number; column: number }>>(true);
expectType<TypeEqual<Span, { start: Position; end: Position; source?: string }>>(true);
expectType<
  TypeEqual<
    Diagnostic,
    {
      kind: "syntax" | "limit";
      message: string;
      expected: string[];
      found: string;
      span: Span;
      context: string[];
      code?: string;
      data?: unknown;
      related?: { message: string; span: Span }[];
      fix?: { from: number; to: number; insert: string };
      hole?: { offset: number; name: string };
    }
  >
>(true);

expectType<TypeEqual<ValueOf<typeof octet>, number>>(true);
expectType<TypeEqual<ValueOf<"a" | Parser<1>>, "a" | 1>>(true);
expectType<TypeEqual<ValueOf<RegExp>, string>>(true);
expectType<TypeEqual<InputOf<typeof octet>, Uint8Array>>(true);
expectType<TypeEqual<InputOf<"a" | RegExp>, string>>(true);
expectType<TypeEqual<InputOf<Parser<1, unknown>>, unknown>>(true);
expectType<TypeEqual<Operator<1, 2>, (parser: Parser<1>) => Parser<2>>>(true);
expectType<Operator<number, number[]>>(many());
expectType<Operator<number, string, Uint8Array>>(map((n) => n.toFixed()));

expectType<ParserLike[]>([num, "a", /a/]);
expectType<ParserLike<string>[]>([str, "a", /a/]);
expectType<ParserLike<"a">>("a");
// @ts-expect-error: a pattern yields any string
expectType<ParserLike<"a">>(/a/);
// @ts-expect-error: a string yields no number
expectType<ParserLike<number>>("1");
// @ts-expect-error: a string reads no bytes
expectType<ParserLike<unknown, Uint8Array>>("a");
// @ts-expect-error: a mark is not a parser
expectType<ParserLike>(ignore("a"));

declare const mystery: unknown;
if (isParser(mystery)) check(mystery).yields<unknown, unknown>(true);
declare const some: Parser<number> | string;
if (isParser(some)) check(some).yields<number>(true);
else check(some).is<string>(true);
declare const binary: Parser<number, Uint8Array> | number;
if (isParser(binary)) check(binary).yields<number, Uint8Array>(true);
else check(binary).is<number>(true);
