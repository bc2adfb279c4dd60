import {
  alt,
  fail,
  ignore,
  seq,
  string,
  succeed,
  variable,
  type Diagnostic,
  type Parser,
  type Span,
} from "pipeparse";
import {
  aligned,
  and,
  append,
  attempt,
  between,
  block,
  chain,
  combine,
  commitIfConsumed,
  context,
  debug,
  followedBy,
  hidden,
  join,
  label,
  many,
  map,
  mapSpan,
  mark,
  memo,
  must,
  named,
  next,
  node,
  notFollowedBy,
  optional,
  or,
  recover,
  reparse,
  required,
  scoped,
  skip,
  tap,
  text,
  to,
  tryMap,
  type Marked,
  type NamedNode,
} from "pipeparse/combinators";
import { check, element, flag, num, octet, str } from "../support.js";

check(num.pipe(map((n) => (check(n).is<number>(true), n > 0)))).yields<boolean>(true);
check(str.pipe(map(Number))).yields<number>(true);
check(str.pipe(map(parseInt))).yields<number>(true);
check(str.pipe(map(BigInt))).yields<bigint>(true);
check(
  seq(str, num).pipe(
    many(),
    map((entries) => new Map(entries)),
  ),
).yields<Map<string, number>>(true);
check(str.pipe(to(true))).yields<true>(true);
check(str.pipe(to({ kind: "nil" }))).yields<{ kind: "nil" }>(true);
check(str.pipe(to(Math.abs))).yields<(x: number) => number>(true);
check(num.pipe(tap((n) => check(n).is<number>(true)))).yields<number>(true);
check(num.pipe(tap(console.log))).yields<number>(true);
check(string("a").pipe(tap((_: string) => 0))).yields<"a">(true);
// @ts-expect-error: not a string
num.pipe(map((s: string) => s));
// @ts-expect-error: not a string
num.pipe(tap((s: string) => s));

const triple = seq(num, "+", str);
declare function build(n: number, op: string, s: string): Date;
declare function first(n: number): Date;
check(triple.pipe(combine((a, op, b) => [b, op, a] as const))).yields<
  readonly [string, "+", number]
>(true);
check(triple.pipe(combine((a, op) => [op, a] as const))).yields<readonly ["+", number]>(true);
check(triple.pipe(combine((a) => a))).yields<number>(true);
check(triple.pipe(combine(() => new Date()))).yields<Date>(true);
check(triple.pipe(combine((_, ...rest) => rest))).yields<["+", string]>(true);
check(triple.pipe(combine(build))).yields<Date>(true);
check(triple.pipe(combine(first))).yields<Date>(true);
check(triple.pipe(combine((a: number, op) => [op, a] as const))).yields<readonly ["+", number]>(
  true,
);
check(num.pipe(many(), combine(Math.max))).yields<number>(true);
const saved = combine((a: number, b: number) => a + b);
check(seq(octet, octet).pipe(saved)).yields<number, Uint8Array>(true);
// @ts-expect-error: too few values
seq(num).pipe(combine(build));
// @ts-expect-error: too few values
seq(num).pipe(combine((a, b) => [a, b]));
// @ts-expect-error: another order
seq(str, "+", num).pipe(combine(build));
// @ts-expect-error: not numbers
str.pipe(many(), combine(Math.max));
// @ts-expect-error: not a tuple
num.pipe(combine(first));

check(num.pipe(tryMap((n, reject) => (n ? n.toFixed() : reject("zero"))))).yields<string>(true);
check(num.pipe(tryMap((n, reject) => (n ? { n } : reject("zero"))))).yields<{ n: number }>(true);
check(num.pipe(tryMap((_, reject) => reject("no")))).yields<never>(true);
check(num.pipe(must((n) => n > 0, "positive"))).yields<number>(true);
check(
  num.pipe(
    must(
      (n) => n > 0,
      (n) => n.toFixed(),
    ),
  ),
).yields<number>(true);
check(num.pipe(must(Number.isInteger, "whole"))).yields<number>(true);
check(alt(num, str).pipe(must((v): v is string => typeof v === "string", "text"))).yields<string>(
  true,
);
declare function isText(value: unknown): value is string;
check(alt(num, str).pipe(must(isText, "text"))).yields<string>(true);
// @ts-expect-error: a test needs a message
num.pipe(must((n) => n > 0));

check(num.pipe(text())).yields<string>(true);
check(octet.pipe(text())).yields<Uint8Array, Uint8Array>(true);
check(element.pipe(text())).yields<readonly Date[], readonly Date[]>(true);
check(seq("a", str).pipe(join())).yields<string>(true);
// @ts-expect-error: not strings
num.pipe(many(), join());
check(num.pipe(mapSpan((n, span) => ({ n, span })))).yields<{ n: number; span: Span }>(true);
check(num.pipe(mark())).yields<Marked<number>>(true);
check(num.pipe(node("N"))).yields<NamedNode<"N", number>>(true);

check(num.pipe(and(str), and(num))).yields<[[number, string], number]>(true);
check(num.pipe(and(str), append(ignore(","), /a/))).yields<[number, string, string]>(true);
check(num.pipe(many(), append("a"))).yields<[...number[], "a"]>(true);
// @ts-expect-error: not a tuple
num.pipe(append("a"));
check(num.pipe(next("a"))).yields<"a">(true);
check(
  num.pipe(skip("a"), between(/a/), between("(", str), followedBy("a"), notFollowedBy(/a/)),
).yields<number>(true);
check(num.pipe(chain((n) => (n ? str : succeed(null))))).yields<string | null>(true);
check(num.pipe(chain((n) => (n ? "a" : fail("b"))))).yields<"a">(true);
// @ts-expect-error: not a parser
num.pipe(chain((n) => n));
check(str.pipe(reparse(num))).yields<number>(true);
check(octet.pipe(text(), reparse(octet))).yields<number, Uint8Array>(true);
// @ts-expect-error: a number is no input
num.pipe(reparse(num));

check(num.pipe(or("a", /b/.exec("") ? "b" : "c"))).yields<number | "a" | "b" | "c">(true);
check(num.pipe(optional())).yields<number | undefined>(true);
check(num.pipe(optional(0))).yields<number>(true);
check(num.pipe(optional("none"))).yields<number | "none">(true);
check(num.pipe(optional(flag))).yields<number | boolean>(true);
check(num.pipe(optional(undefined))).yields<number | undefined>(true);
const lists: Parser<number[]> = num.pipe(many(), optional([]));
num.pipe(
  many(),
  optional([]),
  map((all) => all.map((n) => check(n).is<number>(true))),
);

check(
  octet.pipe(
    required(),
    commitIfConsumed(),
    attempt(),
    label("a"),
    hidden(),
    context("a"),
    named("a"),
    memo(),
  ),
).yields<number, Uint8Array>(true);
check(
  num.pipe(debug(), debug("a", { log: (line) => check(line).is<string>(true) })),
).yields<number>(true);
check(num.pipe(scoped(variable(0), (n) => n + 1))).yields<number>(true);
// @ts-expect-error: another type
scoped(variable(0), () => "a");
check(num.pipe(aligned(), block({ comment: /#.*/ }))).yields<[number, ...number[]]>(true);
check(num.pipe(recover(";", () => null))).yields<number | null>(true);
check(num.pipe(recover(";", (error) => ({ kind: "bad", error })))).yields<
  number | { kind: "bad"; error: Diagnostic }
>(true);
