// Every operator that is not about text, on tokens.
import {
  abort,
  alt,
  balanced,
  createLanguage,
  eof,
  fail,
  generate,
  ignore,
  lazy,
  lookahead,
  not,
  pipe,
  position,
  seq,
  seqObj,
  skipPast,
  skipUntil,
  succeed,
  variable,
  type Parser,
  type Position,
  type Span,
} from "pipeparse";
import {
  and,
  append,
  attempt,
  between,
  chain,
  combine,
  commitIfConsumed,
  context,
  debug,
  fold,
  followedBy,
  hidden,
  infixLeft,
  infixNone,
  infixRight,
  join,
  label,
  lexeme,
  many,
  many1,
  manyTill,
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
  postfix,
  precedence,
  prefix,
  recover,
  reparse,
  required,
  scoped,
  sepBy,
  sepBy1,
  skip,
  tap,
  text,
  times,
  to,
  tryMap,
  type Marked,
  type NamedNode,
} from "pipeparse/combinators";
import { lexer, type Token } from "pipeparse/tokens";
import { expectType, type TypeEqual } from "ts-expect";

type A = Token<"a">;
type B = Token<"b">;
type Tokens = readonly Token<"a" | "b">[];
type OnTokens<T> = Parser<T, Tokens>;
const { token } = lexer({ a: "a", b: /b/ });
const a = token("a");
const b = token("b");

const parsers = {
  map: a.pipe(map(String)),
  to: a.pipe(to("x")),
  tap: a.pipe(tap(() => {})),
  combine: a.pipe(
    and(b),
    combine((x, y) => ({ x, y })),
  ),
  tryMap: a.pipe(tryMap((x, reject) => (x ? [x] : reject("no")))),
  must: a.pipe(must(Boolean, "no")),
  text: a.pipe(text()),
  mapSpan: a.pipe(mapSpan((_, span) => span)),
  mark: a.pipe(mark()),
  node: a.pipe(node("n")),
  and: a.pipe(and(b, ignore(a))),
  append: a.pipe(and(b), append(a)),
  next: a.pipe(next(b)),
  skip: a.pipe(skip(b)),
  between: a.pipe(between(b)),
  lexeme: a.pipe(lexeme(b)),
  chain: a.pipe(chain(() => b)),
  followedBy: a.pipe(followedBy(b)),
  notFollowedBy: a.pipe(notFollowedBy(b)),
  reparse: a.pipe(text(), reparse(b)),
  or: a.pipe(or(b)),
  optional: a.pipe(optional()),
  fallback: a.pipe(optional(null)),
  many: a.pipe(many()),
  many1: a.pipe(many1()),
  times: a.pipe(times(2)),
  sepBy: a.pipe(sepBy(b)),
  separators: a.pipe(sepBy(b, { keepSeparators: true })),
  sepBy1: a.pipe(sepBy1(b)),
  manyTill: a.pipe(manyTill(b)),
  fold: a.pipe(
    fold(
      () => 0,
      (count) => count + 1,
    ),
  ),
  join: a.pipe(map(String), many(), join()),
  required: a.pipe(required()),
  commitIfConsumed: a.pipe(commitIfConsumed()),
  attempt: a.pipe(attempt()),
  hidden: a.pipe(hidden()),
  memo: a.pipe(memo()),
  debug: a.pipe(debug()),
  label: a.pipe(label("x")),
  context: a.pipe(context("x")),
  named: a.pipe(named("x")),
  precedence: a.pipe(
    precedence([
      [prefix(b, (_, x) => x), postfix(b, (x) => x)],
      [infixLeft(b, (x) => x)],
      [infixRight(b, (x) => x)],
      [infixNone(b, (x) => x)],
    ]),
  ),
  scoped: a.pipe(scoped(variable(0), (n) => n + 1)),
  recover: a.pipe(recover(skipPast(b), () => null)),
  seq: seq(a, ignore(b), eof(), position()),
  seqObj: seqObj(["a", a], b),
  alt: alt(a, b, succeed(null), fail("x"), abort("x")),
  lookahead: lookahead(a),
  not: not(a),
  lazy: lazy(() => a),
  generate: generate(function* () {
    yield* a;
    return yield* b;
  }),
  language: createLanguage<{ A: A }, Tokens>({ A: () => a }).A,
  skipUntil: skipUntil(a),
  balanced: balanced(a, b),
  piped: a.pipe(pipe(skip(b), many())),
};
expectType<TypeEqual<typeof parsers.map, OnTokens<string>>>(true);
expectType<TypeEqual<typeof parsers.to, OnTokens<"x">>>(true);
expectType<TypeEqual<typeof parsers.tap, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.combine, OnTokens<{ x: A; y: B }>>>(true);
expectType<TypeEqual<typeof parsers.tryMap, OnTokens<A[]>>>(true);
expectType<TypeEqual<typeof parsers.must, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.text, OnTokens<Tokens>>>(true);
expectType<TypeEqual<typeof parsers.mapSpan, OnTokens<Span>>>(true);
expectType<TypeEqual<typeof parsers.mark, OnTokens<Marked<A>>>>(true);
expectType<TypeEqual<typeof parsers.node, OnTokens<NamedNode<"n", A>>>>(true);
expectType<TypeEqual<typeof parsers.and, OnTokens<[A, B]>>>(true);
expectType<TypeEqual<typeof parsers.append, OnTokens<[A, B, A]>>>(true);
expectType<TypeEqual<typeof parsers.next, OnTokens<B>>>(true);
expectType<TypeEqual<typeof parsers.skip, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.between, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.lexeme, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.chain, OnTokens<B>>>(true);
expectType<TypeEqual<typeof parsers.followedBy, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.notFollowedBy, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.reparse, OnTokens<B>>>(true);
expectType<TypeEqual<typeof parsers.or, OnTokens<A | B>>>(true);
expectType<TypeEqual<typeof parsers.optional, OnTokens<A | undefined>>>(true);
expectType<TypeEqual<typeof parsers.fallback, OnTokens<A | null>>>(true);
expectType<TypeEqual<typeof parsers.many, OnTokens<A[]>>>(true);
expectType<TypeEqual<typeof parsers.many1, OnTokens<[A, ...A[]]>>>(true);
expectType<TypeEqual<typeof parsers.times, OnTokens<[A, ...A[]]>>>(true);
expectType<TypeEqual<typeof parsers.sepBy, OnTokens<A[]>>>(true);
expectType<TypeEqual<typeof parsers.separators, OnTokens<{ items: A[]; separators: B[] }>>>(true);
expectType<TypeEqual<typeof parsers.sepBy1, OnTokens<[A, ...A[]]>>>(true);
expectType<TypeEqual<typeof parsers.manyTill, OnTokens<A[]>>>(true);
expectType<TypeEqual<typeof parsers.fold, OnTokens<number>>>(true);
expectType<TypeEqual<typeof parsers.join, OnTokens<string>>>(true);
expectType<TypeEqual<typeof parsers.required, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.commitIfConsumed, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.attempt, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.hidden, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.memo, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.debug, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.label, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.context, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.named, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.precedence, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.scoped, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.recover, OnTokens<A | null>>>(true);
expectType<TypeEqual<typeof parsers.seq, OnTokens<[A, undefined, Position]>>>(true);
expectType<TypeEqual<typeof parsers.seqObj, OnTokens<{ a: A }>>>(true);
expectType<TypeEqual<typeof parsers.alt, OnTokens<A | B | null>>>(true);
expectType<TypeEqual<typeof parsers.lookahead, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.not, OnTokens<undefined>>>(true);
expectType<TypeEqual<typeof parsers.lazy, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.generate, OnTokens<B>>>(true);
expectType<TypeEqual<typeof parsers.language, OnTokens<A>>>(true);
expectType<TypeEqual<typeof parsers.skipUntil, OnTokens<undefined>>>(true);
expectType<TypeEqual<typeof parsers.balanced, OnTokens<undefined>>>(true);
expectType<TypeEqual<typeof parsers.piped, OnTokens<A[]>>>(true);
