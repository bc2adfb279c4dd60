// Every operator that is not about text, on bytes.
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
import { cstring, uint } from "pipeparse/binary";
import { expectType, type TypeEqual } from "ts-expect";

type Binary<T> = Parser<T, Uint8Array>;
const a = uint(8);
const b = cstring();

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
  language: createLanguage<{ A: number }, Uint8Array>({ A: () => a }).A,
  skipUntil: skipUntil(a),
  balanced: balanced(a, b),
  piped: a.pipe(pipe(skip(b), many())),
};
expectType<TypeEqual<typeof parsers.map, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.to, Binary<"x">>>(true);
expectType<TypeEqual<typeof parsers.tap, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.combine, Binary<{ x: number; y: string }>>>(true);
expectType<TypeEqual<typeof parsers.tryMap, Binary<number[]>>>(true);
expectType<TypeEqual<typeof parsers.must, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.text, Binary<Uint8Array>>>(true);
expectType<TypeEqual<typeof parsers.mapSpan, Binary<Span>>>(true);
expectType<TypeEqual<typeof parsers.mark, Binary<Marked<number>>>>(true);
expectType<TypeEqual<typeof parsers.node, Binary<NamedNode<"n", number>>>>(true);
expectType<TypeEqual<typeof parsers.and, Binary<[number, string]>>>(true);
expectType<TypeEqual<typeof parsers.append, Binary<[number, string, number]>>>(true);
expectType<TypeEqual<typeof parsers.next, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.skip, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.between, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.lexeme, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.chain, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.followedBy, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.notFollowedBy, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.reparse, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.or, Binary<number | string>>>(true);
expectType<TypeEqual<typeof parsers.optional, Binary<number | undefined>>>(true);
expectType<TypeEqual<typeof parsers.fallback, Binary<number | null>>>(true);
expectType<TypeEqual<typeof parsers.many, Binary<number[]>>>(true);
expectType<TypeEqual<typeof parsers.many1, Binary<[number, ...number[]]>>>(true);
expectType<TypeEqual<typeof parsers.times, Binary<[number, ...number[]]>>>(true);
expectType<TypeEqual<typeof parsers.sepBy, Binary<number[]>>>(true);
expectType<TypeEqual<typeof parsers.separators, Binary<{ items: number[]; separators: string[] }>>>(
  true,
);
expectType<TypeEqual<typeof parsers.sepBy1, Binary<[number, ...number[]]>>>(true);
expectType<TypeEqual<typeof parsers.manyTill, Binary<number[]>>>(true);
expectType<TypeEqual<typeof parsers.fold, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.join, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.required, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.commitIfConsumed, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.attempt, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.hidden, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.memo, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.debug, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.label, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.context, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.named, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.precedence, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.scoped, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.recover, Binary<number | null>>>(true);
expectType<TypeEqual<typeof parsers.seq, Binary<[number, undefined, Position]>>>(true);
expectType<TypeEqual<typeof parsers.seqObj, Binary<{ a: number }>>>(true);
expectType<TypeEqual<typeof parsers.alt, Binary<number | string | null>>>(true);
expectType<TypeEqual<typeof parsers.lookahead, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.not, Binary<undefined>>>(true);
expectType<TypeEqual<typeof parsers.lazy, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.generate, Binary<string>>>(true);
expectType<TypeEqual<typeof parsers.language, Binary<number>>>(true);
expectType<TypeEqual<typeof parsers.skipUntil, Binary<undefined>>>(true);
expectType<TypeEqual<typeof parsers.balanced, Binary<undefined>>>(true);
expectType<TypeEqual<typeof parsers.piped, Binary<number[]>>>(true);
