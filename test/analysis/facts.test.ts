// What the table says of each kind. Saying too much is wrong, and saying too little is slow.
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { repair } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { abilitiesIn } from "../../src/analysis/abilities.js";
import { showPattern, unquote } from "../../src/analysis/names.js";
import { guardsFor } from "../../src/analysis/openings.js";
import { isAside, isInner, partsWhere } from "../../src/analysis/roles.js";
import { streamingOf } from "../../src/analysis/streaming.js";
import { isLeaf } from "../../src/analysis/structure.js";
import { describe as titleOf, factsOf, soleChild } from "../../src/analysis/table.js";
import { readGrammar } from "../../src/analysis/walk.js";
import { expectedBy } from "../../src/core/failure.js";

const [a, b, c] = [..."abc"].map((text) => P.string(text));
const nothing = P.succeed(0);
const maybe = a.pipe(C.optional());
const count = P.variable(0);
const same = (value) => value;
const octet = B.uint(8);
const table = a.pipe(
  C.precedence([[C.prefix(b, same)], [C.postfix("!", same)], [C.infixLeft(c, same)]]),
);

/** In the order of their bits. */
const ABILITIES = ["consume", "empty", "fail", "stop", "set", "call"];
const ANY = ABILITIES.join(" ");

test.each([
  ['"a"', a, "consume fail"],
  ["succeed", nothing, "empty"],
  ["/a*/", P.regexp(/a*/), "consume empty"],
  ["/a+/", P.regexp(/a+/), "consume fail"],
  ["/\\s*/", P.optWhitespace(), "consume empty"],
  ['"+" or "-"', P.oneOf("+-"), "consume fail"],
  ["vowel", P.charWhere(same, "vowel"), "consume fail"],
  ["1-byte unsigned integer", octet, "consume fail"],
  ["eof", P.eof(), "empty fail"],
  ["lexer", lexer({ a: "a" }).tokenize, "consume empty fail"],
  ["map", a.pipe(C.map(same)), "consume fail call"],
  ["to", a.pipe(C.to(1)), "consume fail"],
  ["text", a.pipe(C.text()), "consume fail"],
  ["text", a.pipe(C.text({ trim: true })), "consume fail set"],
  ["combine", P.seq(a).pipe(C.combine(same)), "consume fail call"],
  ["mapSpan", a.pipe(C.mark()), "consume fail call"],
  ["tryMap", nothing.pipe(C.tryMap(same)), "empty fail stop call"],
  ["warnUnless", nothing.pipe(C.warnUnless(same, "no")), "empty stop set call"],
  ["lookahead", P.lookahead(a), "empty fail"],
  ["lookahead", P.lookahead(maybe), "empty"],
  ["not", P.not(maybe), "empty fail"],
  ["label(x)", a.pipe(C.label("x")), "consume fail"],
  ["hidden", a.pipe(C.hidden()), "consume fail"],
  ["context(x)", a.pipe(C.context("x")), "consume fail"],
  ["highlight(x)", a.pipe(C.highlight("x")), "consume fail"],
  ["scope", a.pipe(C.scope()), "consume fail"],
  ["declares(x)", a.pipe(C.declares("x")), "consume fail"],
  ["refers(x,y)", a.pipe(C.refers("x", "y")), "consume fail"],
  ["X", a.pipe(C.named("X")), "consume fail"],
  ["required", a.pipe(C.required()), "consume stop"],
  ["required", maybe.pipe(C.required()), "consume empty"],
  ["commitIfConsumed", a.pipe(C.commitIfConsumed()), "consume fail stop"],
  ["attempt", a.pipe(C.required(), C.attempt()), "consume fail stop"],
  ["attempt", maybe.pipe(C.attempt()), "consume empty"],
  ["memo", maybe.pipe(C.memo()), "consume empty"],
  ["memo", P.lazy(() => maybe).pipe(C.memo()), "consume empty fail stop"],
  ["scoped", a.pipe(C.scoped(count, same)), "consume fail set call"],
  ["compile", a.pipe(compile()), "consume fail"],
  ["recover", a.pipe(C.recover(nothing, same)), ANY],
  ["reparse", a.pipe(C.reparse(a)), "consume fail stop set call"],
  ["seq", P.seq(maybe, b), "consume fail"],
  ["seq", P.seq(maybe, nothing), "consume empty"],
  ["alt", P.alt(a, b), "consume fail"],
  ["alt", maybe, "consume empty"],
  ["many", a.pipe(C.many()), "consume empty"],
  ["many", a.pipe(C.many1()), "consume fail"],
  ["many", maybe.pipe(C.many1()), "consume empty fail stop"],
  ["times", a.pipe(C.times(2)), "consume fail"],
  ["fold", a.pipe(C.fold(same, same)), "consume empty call"],
  ["sepBy", maybe.pipe(C.sepBy(b)), "consume empty"],
  ["manyTill", a.pipe(C.manyTill(b)), "consume fail"],
  ["manyTill", a.pipe(C.manyTill(nothing)), "consume empty fail"],
  ["manyTill", maybe.pipe(C.manyTill(b)), "consume fail stop"],
  ["precedence", table, "consume fail stop call"],
  ["block", a.pipe(C.block()), "consume fail stop set"],
  ["aligned", a.pipe(C.aligned()), "consume fail stop set"],
  ["anyOrder", P.anyOrder({ maybe, b }), "consume fail"],
  ["anyOrder", P.anyOrder({ maybe, nothing }, { separator: b }), "consume empty fail"],
  ["balanced", P.balanced(a, b), "consume fail stop"],
  ["lazy", P.lazy(() => a), "consume fail stop"],
  ["chain", a.pipe(C.chain(same)), "consume fail stop set call"],
  ["generate", P.generate(function* () {}), ANY],
  ["take", P.take(count.get()), "consume empty fail"],
  ["times", a.pipe(C.times(P.digit())), "consume fail"],
  ["times", maybe.pipe(C.times(P.digit())), "consume fail stop"],
  ["dispatch", nothing.pipe(C.dispatch([a, maybe])), "consume empty fail"],
  ["dispatch", nothing.pipe(C.dispatch([a])), "consume fail"],
  ["dispatch", a.pipe(C.dispatch({ a: nothing })), "consume fail"],
  ["store", a.pipe(C.store(count)), "consume fail set"],
  ["lengthPrefixed", B.restBytes().pipe(B.lengthPrefixed(octet)), "consume fail"],
  ["lengthPrefixed", B.restBytes().pipe(B.lengthPrefixed(0)), "consume empty fail"],
  ["atOffset", octet.pipe(B.atOffset(0)), "empty fail stop"],
  ["bitwise", B.bits(3).pipe(B.bitwise()), "consume fail"],
  ["ascii", B.ascii(maybe), "consume empty"],
])("case %#, %s, and what it may do", (title, parser, expected) => {
  const can = abilitiesIn(readGrammar(parser))(parser);
  expect(ABILITIES.filter((_, bit) => can & (1 << bit)).join(" ")).toBe(expected);
  expect(titleOf(parser)).toBe(title);
});

/** What a parser can start with and what it expects, if a choice may skip it. */
function guardOf(parser, sample = "") {
  const guard = guardsFor(sample, ({ node }) => node.target())(parser);
  const starts = guard?.starts.map(({ low, high }) => String.fromCharCode(low, high));
  return guard && `${starts.join(" ")}: ${expectedBy(guard.failure).join(" ")}`;
}

test.each([
  [a, 'aa: "a"'],
  [P.string("x", { ignoreCase: true }), 'XX xx \x80\uffff: "x"'],
  [P.regexp(/[0-9]+/), "09: /[0-9]+/"],
  [P.seq(/a*/, b), 'ab: "b"'],
  [P.seq(nothing, maybe, c), 'aa cc: "a" "c"'],
  [P.seq(a, b), 'aa: "a"'],
  [P.alt(a, P.alt(b, c)), 'ac: "a" "b" "c"'],
  [P.alt(), ": "],
  [a.pipe(C.map(same)), 'aa: "a"'],
  [P.seq(maybe.pipe(C.to(1)), b), 'ab: "a" "b"'],
  [P.seq(P.lookahead(maybe), b), 'ab: "b"'],
  [P.seq(P.not(a), b), 'ab: "b"'],
  [P.lookahead(a), 'aa: "a"'],
  [P.alt(a, b).pipe(C.label("x")), "ab: x"],
  [P.seq(P.regexp(/a*/).pipe(C.label("x")), b), 'ab: "b"'],
  [a.pipe(C.context("x"), C.label("y")), "aa: y"],
  [a.pipe(C.named("X")), 'aa: "a"'],
  [a.pipe(C.attempt()), 'aa: "a"'],
  [a.pipe(compile()), 'aa: "a"'],
  [a.pipe(C.reparse(a)), 'aa: "a"'],
  [a.pipe(C.many1()), 'aa: "a"'],
  [P.seq(a.pipe(C.many()), b), 'ab: "a" "b"'],
  [P.seq(a.pipe(C.many({ max: 0 })), b), 'bb: "b"'],
  [a.pipe(C.manyTill(b)), 'ab: "a" "b"'],
  [table, 'ab: "a" "b"'],
  [P.lazy(() => a), 'aa: "a"'],
  [a.pipe(C.chain(same)), 'aa: "a"'],
  [a.pipe(C.store(count)), 'aa: "a"'],
  [a.pipe(C.dispatch({ a: b })), 'aa: "a"'],
  [P.quoted(), '"": string'],
])("case %#: a choice knows how it opens", (parser, expected) => {
  expect(guardOf(parser)).toBe(expected);
});

const nested = (depth) => (depth ? P.lazy(() => nested(depth - 1)) : a);

test.each([
  maybe,
  P.anyChar(),
  P.charWhere(same, "any"),
  a.pipe(C.required()),
  a.pipe(C.memo()),
  a.pipe(C.scoped(count, same)),
  P.seq(maybe.pipe(C.map(same)), b),
  P.seq(maybe.pipe(C.store(count)), b),
  P.seq(a.pipe(C.fold(same, same)), b),
  P.seq(maybe.pipe(C.many()), b),
  nested(33),
])("case %#: a choice must always run it", (parser) => {
  expect(guardOf(parser)).toBeUndefined();
});

test("openings are known for bytes and through some rules, but not for arrays", () => {
  expect(guardOf(B.ascii("a"), new Uint8Array())).toBe('aa: "a"');
  expect(guardOf(P.alt(nested(32), nested(32)))).toBe('aa: "a"');
  expect(guardOf(a, [])).toBeUndefined();
});

const titles = (parsers) => parsers.map(titleOf).join(" ");
const emptyPrefix = (row) => [...row, a].findIndex((part) => part !== maybe);

test.each([
  [P.seq(maybe, b, c), 'alt "b"', []],
  [P.alt(a, b), '"a" "b"', []],
  [a.pipe(C.many()), '"a"', ['"a"']],
  [a.pipe(C.many({ max: 0 })), "", []],
  [maybe.pipe(C.sepBy(b)), 'alt "b"', ['"b" alt']],
  [maybe.pipe(C.sepBy(b, { max: 1 })), "alt", []],
  [a.pipe(C.manyTill(b)), '"a" "b"', ['not "a"']],
  [table, '"a" "b"', ['"b"', '"!"', '"c" "a"']],
  [a.pipe(C.block({ comment: b })), "", ['"a"']],
  [a.pipe(C.aligned()), "", []],
  [P.anyOrder({ a, b }, { separator: c }), '"a" "b"', []],
  [a.pipe(C.memo()), "", []],
  [P.lazy(() => a), '"a"', []],
  [a.pipe(C.recover(b, same)), '"a"', []],
])("case %#: its leading parts, and its rounds", ({ node }, leading, rounds) => {
  expect(titles(factsOf(node).leading(node, emptyPrefix))).toBe(leading);
  expect(factsOf(node).rounds(node).map(titles)).toEqual(rounds);
});

test.each([
  [P.not(a), ["", '"a"', ""]],
  [P.lookahead(a), ['"a"', "", ""]],
  [a.pipe(C.recover(b, same)), ['"a"', '"b"', ""]],
  [a.pipe(C.reparse(b)), ['"a"', "", '"b"']],
  [B.ascii(a), ["", "", '"a"']],
  [P.balanced(a, b), ['"a" "b"', "anything", ""]],
])("case %#: its main, aside and inner parts", (parser, expected) => {
  const isMain = (role) => !isAside(role) && !isInner(role);
  const [main, asides, inner] = [isMain, isAside, isInner].map((test) => partsWhere(parser, test));
  expect([main, asides, inner].map(titles)).toEqual(expected);
});

test("only a leaf is one step", () => {
  const structures = [
    P.seq(a),
    maybe,
    a.pipe(C.many()),
    table,
    a.pipe(C.block()),
    P.anyOrder({ a }),
  ];
  const others = [P.balanced(a, b), P.lazy(() => a), a.pipe(C.chain(same)), a.pipe(C.memo())];
  expect([...structures, ...others, a].map(isLeaf).indexOf(true)).toBe(10);
});

test("a sole part matches and fails just where its parser does", () => {
  const plain = [C.map(same), C.memo(), C.label("x"), C.store(count), C.debug(), compile()];
  expect(plain.map((operator) => soleChild(a.pipe(operator)))).toEqual(plain.map(() => a));
  const others = [C.tryMap(same), C.required(), C.scoped(count, same), C.reparse(a), C.many()];
  expect(others.filter((operator) => soleChild(a.pipe(operator)))).toEqual([]);
});

test.each([
  [P.custom(same), [true, true], "custom cannot be used in a stream"],
  [P.custom(same), [false, true], undefined],
  [P.rest(), [true, false], undefined],
  [a.pipe(repair()), [false, true], "repair cannot be used in a stream"],
  [a.pipe(C.recover(b, same)), [false, true], "recover cannot be used in a stream"],
  [
    octet.pipe(B.atOffset(0)),
    [true, false],
    "in a stream, atOffset needs an origin inside the item",
  ],
  [octet.pipe(B.atOffset(0)), [true, true], undefined],
  [octet.pipe(B.lengthPrefixed(1)), [true, false], undefined],
])("case %#: whether a stream refuses it", ({ node }, place, expected) => {
  const [exposed, anchored] = place;
  expect(streamingOf(node).refusal?.(node, { exposed, unanchored: !anchored }) || undefined).toBe(
    expected,
  );
});

test("an expectation gives back the text that it quotes", () => {
  const given = ['"a"', '"a\\n\\""', '"\\u00e9\\u{1f600}"', '""', 'x"a"', '"a"x', '"\\q"', '"a"b"'];
  expect(given.map(unquote)).toEqual(["a", 'a\n"', "é😀", ...Array(5).fill(undefined)]);
});

test("a pattern is shown as it was written", () => {
  const given = [/[\u{2b}\u{2d}\u{5d}\u{7f}\u{e9}]/uy, /\u{41}/y, /\\u{41}/iy];
  expect(given.map(showPattern)).toEqual([
    "/[+\\-\\]\\u{7f}\\u{e9}]/u",
    "/\\u{41}/",
    "/\\\\u{41}/i",
  ]);
});

describe("a walk of a grammar that is written as functions", () => {
  const opened = (parser) => {
    const { places, unopened } = readGrammar(parser);
    const rules = [...places.keys()].filter(({ node }) => node.kind === "rule");
    return [rules.length - unopened.size, unopened.size];
  };

  test("stops once its rules have repeated themselves, whatever their counts", () => {
    const list = () => P.lazy(() => P.seq(a, list()));
    const indented = (depth) =>
      P.lazy(() => P.seq(" ".repeat(depth), P.take(depth), indented(depth + 1)));
    expect([list(), indented(2)].map(opened)).toEqual([
      [18, 1],
      [18, 1],
    ]);
  });

  test("opens all of one that ends, however often its parts are alike", () => {
    const pair = () =>
      P.lazy(() =>
        P.seq(
          a,
          P.lazy(() => b),
        ),
      );
    expect(opened(P.lazy(() => P.seq(...Array.from({ length: 30 }, pair))))).toEqual([61, 0]);
  });
});
