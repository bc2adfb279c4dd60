import {
  anyChar,
  balanced,
  charWhere,
  decimal,
  digit,
  endOfLine,
  integer,
  keyword,
  letter,
  lower,
  newline,
  noneOf,
  oneOf,
  optWhitespace,
  quoted,
  range,
  regexp,
  rest,
  skipPast,
  skipUntil,
  string,
  stringFrom,
  take,
  takeWhile,
  trivia,
  upper,
  whitespace,
  type Parser,
} from "pipeparse";
import { expectType } from "ts-expect";
import { check, flag, untyped } from "../support.js";

check(string("a")).yields<"a">(true);
check(string("a", { ignoreCase: true })).yields<"a">(true);
check(string(String())).yields<string>(true);
check(keyword("if", { ignoreCase: flag, word: /\w/ })).yields<"if">(true);
check(stringFrom("<", "<=")).yields<"<" | "<=">(true);
check(stringFrom(...(["a", "b"] as const))).yields<"a" | "b">(true);
check(stringFrom(...Object.keys({}))).yields<string>(true);
check(stringFrom()).yields<never>(true);
// @ts-expect-error: not a string
string(/a/);

check(regexp(/a/)).yields<string>(true);
check(regexp(/(a)/, 1)).yields<string | undefined>(true);
check(regexp(/(?<a>a)/, "a")).yields<string | undefined>(true);
check(regexp(/a/, {})).yields<string>(true);
check(regexp(/a/, { groups: false })).yields<string>(true);
check(regexp(/a/, { groups: true })).yields<RegExpExecArray>(true);
check(regexp(/a/, { groups: flag })).yields<string | RegExpExecArray>(true);
check(regexp(/a/, { groups: untyped })).yields<string | RegExpExecArray>(true);
// @ts-expect-error: not a pattern
regexp("a");
// @ts-expect-error: only the option gives groups
expectType<Parser<RegExpExecArray>>(regexp(/a/));

check(integer()).yields<number>(true);
check(integer({ base: 16, sign: false })).yields<number>(true);
check(integer({ bigint: false })).yields<number>(true);
check(integer({ bigint: undefined })).yields<number>(true);
check(integer({ bigint: true })).yields<bigint>(true);
check(integer({ bigint: flag })).yields<number | bigint>(true);
check(integer({ bigint: untyped })).yields<number | bigint>(true);
check(integer(untyped)).yields<number | bigint>(true);
declare const perhaps: true | undefined;
check(integer({ bigint: perhaps })).yields<number | bigint>(true);
check(decimal({ sign: flag })).yields<number>(true);
// @ts-expect-error: only the option gives a bigint
expectType<Parser<bigint>>(integer());
// @ts-expect-error: a misspelt option
integer({ bigInt: true });
// @ts-expect-error: a misspelt option
integer({ bigint: true, bas: 2 });

check(anyChar()).yields<string>(true);
check(oneOf("ab")).yields<string>(true);
check(noneOf("ab")).yields<string>(true);
check(range("a", "z")).yields<string>(true);
check(charWhere((char) => char.length > 1, "astral")).yields<string>(true);
check(letter()).yields<string>(true);
check(lower()).yields<string>(true);
check(upper()).yields<string>(true);
check(digit(16)).yields<string>(true);
check(take(1)).yields<string>(true);
check(take(1n)).yields<string>(true);
check(takeWhile((char) => char.trim() === "")).yields<string>(true);
check(rest()).yields<string>(true);
check(whitespace()).yields<string>(true);
check(optWhitespace()).yields<string>(true);
check(newline()).yields<string>(true);
check(endOfLine()).yields<string>(true);
check(quoted({ quote: "`", escapes: { n: "\n" } })).yields<string>(true);
check(charWhere((char): char is "a" => char === "a", "a")).yields<"a">(true);
check(trivia({ line: "//", block: ["/*", "*/"], nested: true, newlines: false })).yields<undefined>(
  true,
);
check(skipPast(";", { stopAt: /}/ })).yields<undefined>(true);
check(skipUntil(";")).yields<undefined>(true);
check(balanced("(", ")")).yields<undefined>(true);
// @ts-expect-error: a test needs a name
charWhere(() => true);
// @ts-expect-error: a block comment has two marks
trivia({ block: ["/*"] });
