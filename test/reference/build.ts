import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import * as T from "pipeparse/tokens";
import { TOKENS } from "./alphabet.js";
import { callbacksOf, emptyLog } from "./callbacks.js";
import { VARIABLES, type Expr, type Grammar } from "./grammar.js";

const usualLexer = T.lexer(
  Object.fromEntries(Object.entries(TOKENS).map(([kind, { rule }]) => [kind, rule])),
  { skip: /\s+/ },
);

/** For each op: its parser, from its settings, its parts' parsers, its callbacks and the grammar's. */
const MAKERS = {
  string: ({ text, ignoreCase }) => P.string(text, { ignoreCase }),
  stringFrom: ({ texts }) => P.stringFrom(...texts),
  keyword: ({ text, ignoreCase, word }) =>
    P.keyword(text, { ignoreCase, word: word && new RegExp(word) }),
  regexp: ({ source, flags, group }) =>
    P.regexp(new RegExp(source, flags), group === true ? { groups: true } : group),
  identifier: ({ reserved, ignoreCase }) => P.identifier(/[a-cA-C]+/, { reserved, ignoreCase }),
  builtIn: ({ name }) => P[name](),
  oneOf: ({ chars }) => P.oneOf(chars),
  noneOf: ({ chars }) => P.noneOf(chars),
  range: ({ from, to }) => P.range(from, to),
  charWhere: ({ name }, _, { test }) => P.charWhere(test, name),
  take: ({ count }) => P.take(count),
  takeWhile: (_, __, { test }) => P.takeWhile(test),
  rest: () => P.rest(),
  trivia: ({ line, block, nested, newlines }) => P.trivia({ line, block, nested, newlines }),
  integer: ({ sign, bigint }) => P.integer({ sign, bigint }),
  decimal: ({ sign }) => P.decimal({ sign }),
  quoted: () => P.quoted(),

  byte: ({ value }) => B.byte(value),
  bytes: ({ values }) => B.bytes(values),
  anyByte: () => B.anyByte(),
  takeBytes: ({ count }) => B.takeBytes(count),
  restBytes: () => B.restBytes(),
  uint: ({ bits, endian }) => B.uint(bits, endian),
  int: ({ bits, endian }) => B.int(bits, endian),
  float: ({ bits, endian }) => B.float(bits, endian),
  bitSeq: ({ widths, endian, lowFirst }) => B.bitSeq(widths, { endian, lowFirst }),
  encoded: ({ count }) => B.encoded(count),
  cstring: () => B.cstring(),
  varint: ({ bigint, signed, bits }) => B.varint({ bigint, signed, bits }),
  lengthPrefixed: (_, [length, p]) => p.pipe(B.lengthPrefixed(length)),
  atOffset: (_, [offset, p]) => p.pipe(B.atOffset(offset)),
  origin: (_, [p]) => p.pipe(B.origin()),
  align: ({ size }) => B.align(size),
  ascii: (_, [p]) => B.ascii(p),
  bitwise: ({ widths, lowFirst, signed }) =>
    P.seq(...widths.map((width) => B.bits(width, { signed }))).pipe(B.bitwise({ lowFirst })),

  asCount: (_, [p], { count }) => p.pipe(C.map(count)),
  countedUnits: ({ name }, [count]) => (P[name] ?? B[name])(count),
  countedRounds: (_, [count, p]) => p.pipe(C.times(count)),
  store: ({ variable }, [p], _, { variables }) => p.pipe(C.store(variables[variable])),
  dispatch({ tags, form }, [tag, ...bodies]) {
    const entries = tags.map((key, index) => [key, bodies[index]]);
    const record = Object.fromEntries(entries);
    const cases = { record, array: Object.assign([], record), map: new Map(entries) }[form];
    return tag.pipe(C.dispatch(cases, bodies[tags.length]));
  },

  anyItem: () => T.anyItem(),
  item: ({ name }, _, { test }) => T.item(test, name),
  token: ({ kind }, _, __, { lexer }) => lexer.token(kind),
  tokenize: (_, __, ___, { lexer }) => lexer.tokenize,

  succeed: ({ value }) => P.succeed(value),
  fail: ({ name }) => P.fail(name),
  abort: ({ message }) => P.abort(message),
  eof: () => P.eof(),
  position: () => P.position(),
  custom: (_, __, { custom }) => P.custom(custom),
  get: ({ variable }, _, __, { variables }) => variables[variable].get(),
  set: ({ variable, value }, _, __, { variables }) => variables[variable].set(value),
  update: ({ variable }, _, { next }, { variables }) => variables[variable].update(next),
  scoped: ({ variable }, [p], { next }, { variables }) =>
    p.pipe(C.scoped(variables[variable], next)),

  seq: ({ ignored = [] }, parts) => P.seq(...parts.map((p, i) => (ignored[i] ? P.ignore(p) : p))),
  seqObj: ({ keys }, parts) => P.seqObj(...parts.map((p, i) => (keys[i] ? [keys[i], p] : p))),
  combine: (_, parts, { wrap }) => P.seq(...parts).pipe(C.combine(wrap)),
  and: (_, [p, q]) => p.pipe(C.and(q)),
  append: (_, [p, q]) => P.seq(p).pipe(C.append(q)),
  next: (_, [p, q]) => p.pipe(C.next(q)),
  skip: (_, [p, q]) => p.pipe(C.skip(q)),
  between: (_, [open, p, close]) => p.pipe(C.between(open, close)),
  lexeme: (_, [p, space]) => C.lexeme(space)(p),
  anyOrder: ({ keys }, parts) =>
    P.anyOrder(Object.fromEntries(keys.map((key, i) => [key, parts[i]])), {
      separator: parts[keys.length],
    }),
  alt: (_, parts) => P.alt(...parts),
  longest: (_, parts) => P.longest(...parts),
  optional: ({ value }, [p]) => p.pipe(C.optional(value)),
  lookahead: (_, [p]) => P.lookahead(p),
  not: ({ name }, [p]) => P.not(p, name),
  followedBy: (_, [p, q]) => p.pipe(C.followedBy(q)),
  notFollowedBy: (_, [p, q]) => p.pipe(C.notFollowedBy(q)),

  many: ({ min, max }, [p]) => p.pipe(C.many({ min, max })),
  times: ({ count }, [p]) => p.pipe(C.times(count)),
  fold: (_, [p], { initial, step }) => p.pipe(C.fold(initial, step)),
  sepBy: ({ min, max, trailing, keepSeparators }, [p, separator]) =>
    p.pipe(C.sepBy(separator, { min, max, trailing, keepSeparators })),
  manyTill: (_, [p, end]) => p.pipe(C.manyTill(end)),

  map: (_, [p], { wrap }) => p.pipe(C.map(wrap)),
  tap: (_, [p], { wrap }) => p.pipe(C.tap(wrap)),
  throwing: (_, [p], { throwing }) => p.pipe(C.map(throwing)),
  rewritten: (_, [p], { rewrite }) => p.pipe(C.text(), C.map(rewrite)),
  to: ({ value }, [p]) => p.pipe(C.to(value)),
  text: ({ trim }, [p]) => p.pipe(C.text({ trim })),
  mapSpan: ({ trim }, [p], { wrap }) => p.pipe(C.mapSpan(wrap, { trim })),
  mapOffsets: ({ trim }, [p], { wrap }) => p.pipe(C.mapOffsets(wrap, { trim })),
  mark: ({ trim }, [p]) => p.pipe(C.mark({ trim })),
  node: ({ name }, [p]) => p.pipe(C.node(name)),
  must: (_, [p], { test, message }) => p.pipe(C.must(test, message)),
  warnUnless: (_, [p], { test, message }) => p.pipe(C.warnUnless(test, message)),
  tryMap: ({ message }, [p], { test }) =>
    p.pipe(C.tryMap((value, reject) => (test(value) ? [value] : reject(message)))),

  label: ({ name }, [p]) => p.pipe(C.label(name)),
  hidden: (_, [p]) => p.pipe(C.hidden()),
  context: ({ name }, [p]) => p.pipe(C.context(name)),
  named: ({ name }, [p]) => p.pipe(C.named(name)),
  debug: (_, [p], { debug }) => p.pipe(C.debug("debug", { log: debug })),
  required: (_, [p]) => p.pipe(C.required()),
  commitIfConsumed: (_, [p]) => p.pipe(C.commitIfConsumed()),
  attempt: (_, [p]) => p.pipe(C.attempt()),

  lazy: (_, [p]) => P.lazy(() => p),
  rule: ({ index }, _, __, { rule }) => rule(index),
  shared: ({ index }, _, __, { shared }) => shared(index),
  island: (_, [p], __, { island }) => p.pipe(island),
  chain: (_, parts, { branch }) => parts[0].pipe(C.chain((value) => parts[branch(value)])),
  counted: (_, [p, item], { count }) => p.pipe(C.chain((n) => item.pipe(C.times(count(n))))),
  generate: (_, parts, { wrap }) =>
    P.generate(function* () {
      const values = [];
      for (const p of parts) values.push(wrap(yield* p));
      return values;
    }),

  memo: (_, [p]) => p.pipe(C.memo()),
  precedence({ operators }, [atom, ...parts], { build }) {
    const levels = [[], [], [], []];
    operators.forEach(({ fixity, level }, i) => levels[level].push(C[fixity](parts[i], build(i))));
    return atom.pipe(C.precedence(levels));
  },
  block: ({ inline }, [p, comment]) => p.pipe(C.block({ comment, inline })),
  aligned: (_, [p, comment]) => p.pipe(C.aligned({ comment })),
  recover: (_, [p, skipper], { wrap }) => p.pipe(C.recover(skipper, wrap)),
  skipPast: (_, [p, stopAt]) => P.skipPast(p, { stopAt }),
  skipUntil: (_, [p]) => P.skipUntil(p),
  balanced: (_, [open, close]) => P.balanced(open, close),
  reparse: (_, [p, inner]) => p.pipe(C.reparse(inner)),
};

export const OPS = Object.keys(MAKERS);

/**
 * Makes a real parser through the public API. Its callbacks write to `book.log`, which the caller
 * may replace between parses. `island` is applied to the parts that the grammar marks as islands.
 * `make` gives the parser of any other expression of the grammar.
 */
export function build(grammar: Grammar, island = (parser) => parser, lexer = usualLexer) {
  const book = { log: emptyLog() };
  const make = (part: Expr) =>
    MAKERS[part.op](part, part.of.map(make), callbacksOf(part, book), scope);
  const language = P.createLanguage(
    Object.fromEntries(
      grammar.rules.filter(({ name }) => name).map(({ name, body }) => [name, () => make(body)]),
    ),
  );
  const rules = grammar.rules.map(({ name, body }) =>
    name ? language[name] : P.lazy(() => make(body)),
  );
  const shared = [];
  const scope = {
    variables: Array.from({ length: VARIABLES }, () => P.variable(0)),
    rule: (index: number) => rules[index],
    shared: (index: number) => (shared[index] ??= make(grammar.shared[index])),
    island,
    lexer,
  };
  return { parser: make(grammar.start), book, make };
}
