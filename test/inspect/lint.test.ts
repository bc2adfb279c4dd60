import { describe, expect, test } from "@jest/globals";
import {
  alt,
  createLanguage,
  custom,
  digit,
  endOfLine,
  eof,
  generate,
  integer,
  keyword,
  lazy,
  lookahead,
  newline,
  not,
  optWhitespace,
  regexp,
  rest,
  seq,
  string,
  stringFrom,
  succeed,
  trivia,
} from "pipeparse";
import { byte, bytes } from "pipeparse/binary";
import {
  attempt,
  block,
  chain,
  infixLeft,
  lexeme,
  many,
  manyTill,
  map,
  memo,
  must,
  named,
  optional,
  or,
  precedence,
  prefix,
  reparse,
  required,
  sepBy,
  times,
} from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { lint } from "pipeparse/inspect";
import { anyItem, lexer } from "pipeparse/tokens";
import { counting, examples, unfolding } from "./support.js";

const codes = (parser) => lint(parser).map(({ code }) => code);
const recursive = (make) => createLanguage({ A: (r) => make(r.A) }).A;
const maybe = (text) => string(text).pipe(optional());
const tok = lexeme(trivia({ line: "#" }));
const anyCase = { ignoreCase: true };
const { tokenize, token } = lexer({ lt: "<", le: "<=", word: /\w+/ });

describe.each(
  Object.entries({
    "left-recursion": {
      direct: recursive((A) => alt(seq(A, "+"), "1")),
      "behind an optional prefix": recursive((A) =>
        alt(seq(maybe("-"), optWhitespace(), A, "!"), "1"),
      ),
      "behind a lookahead": recursive((A) => alt(seq(lookahead("ab"), A), "1")),
      "behind not": recursive((A) => seq(not("x"), A)),
      "in a loop": recursive((A) => A.pipe(sepBy(","))),
      "as an atom": recursive((A) => alt(A, "1").pipe(precedence([[infixLeft("+", () => 0)]]))),
      "before chain": recursive((A) => A.pipe(chain(() => "x"))),
      "beside a memo": recursive((A) => alt(seq(A.pipe(memo()), "a"), seq(A, "b"))),
      "in tokens": tokenize.pipe(reparse(recursive((A) => seq(token("lt").pipe(optional()), A)))),
      compiled: recursive((A) => seq(A, "+")).pipe(compile()),
    },
    "empty-loop": {
      "an optional item": maybe("a").pipe(many()),
      "a pattern": regexp(/\d*/).pipe(many()),
      "a loop in a loop": digit().pipe(many(), map(String), many()),
      "an optional integer": integer().pipe(optional(), many()),
      "a lookahead": lookahead("abc").pipe(many()),
      "a lookahead in a pattern": regexp(/(?=abc)/).pipe(many()),
      "item and separator": maybe("a").pipe(sepBy(optWhitespace())),
      manyTill: maybe("a").pipe(manyTill("b")),
      block: maybe("a").pipe(block()),
      "a prefix operator": digit().pipe(precedence([[prefix(maybe("-"), () => 0)]])),
      bytes: byte(1).pipe(optional(), many()),
      tokens: token("word").pipe(optional(), many()),
    },
    "unreachable-alternative": {
      "after a loop": alt(digit().pipe(many()), "a"),
      "after succeed": alt("a", succeed(0), "b"),
      "after required": alt(string("a").pipe(required()), "b"),
      "a fallback": digit().pipe(many(), optional([])),
      "a duplicate": alt("a", "b", "a"),
      "a longer sequence": alt(seq("a", digit()), seq("a", digit(), "b")),
      "a keyword after a name": alt(/[a-z]+/, keyword("if")),
      "a token": alt(token("word"), seq(token("word"), token("lt"))),
    },
    "shadowed-literal": {
      plain: alt("<", "<="),
      "through or": string("<").pipe(or(">"), or("<=")),
      "as lexemes": alt(tok("<").pipe(map(String)), tok("<=")),
      "in a later choice": alt("<", stringFrom(">", "<=")),
      "starting a sequence": alt("a", seq("ab", digit())),
      "after the same start": alt(seq("x", "<"), seq("x", "<=")),
      "in any case": alt(string("in", anyCase), "INT"),
      "a keyword and punctuation": alt(keyword("a"), "a-b"),
      bytes: alt(bytes([1]), bytes([1, 2])),
    },
  }),
)("finds %s", (code, cases) => {
  test.each(Object.entries(cases))("%s", (_name, parser) => {
    expect(codes(parser)).toEqual([code]);
  });
});

test.each(
  Object.entries({
    "left recursion with memo": recursive((A) => alt(seq(A, "+"), "1").pipe(memo())),
    "right recursion": recursive((A) => alt(seq("-", A), "1")),
    "a prefix that a check keeps from being empty": recursive((A) =>
      alt(seq(regexp(/-*/).pipe(must(Boolean, "no sign")), A), "1"),
    ),
    "nested blocks": recursive((A) => alt("x", A.pipe(block()))),
    "parts that are never empty together": seq(/[^,]*/, maybe(",")).pipe(many()),
    lines: seq(/[^\r\n]*/, alt(newline(), eof())).pipe(many()),
    "rounds that are empty only at the end": alt(endOfLine(), rest()).pipe(many()),
    "any item, or none": anyItem().pipe(optional(), many()),
    "empty items with a separator": maybe("a").pipe(sepBy(",")),
    "a bounded loop": maybe("a").pipe(times(3)),
    "a terminator that ends each empty round": regexp(/[^;]*/).pipe(manyTill(";")),
    "what is known only at run time": alt(
      custom(() => ({ expected: "x" })),
      generate(function* () {
        return yield* digit();
      }),
    ).pipe(many()),
    "longest first": alt("<=", "<"),
    keywords: alt(keyword("in"), keyword("int"), "into"),
    "a literal that more must follow": alt(seq("<", digit()), "<="),
    "a checked literal": alt(string("<").pipe(must(() => false, "no")), "<="),
    "one case before any": alt("in", string("int", anyCase)),
    "a pattern with a lookahead": alt(/[a-z]+(?=:)/, /if\b/, "if"),
    "required, taken back": alt(string("a").pipe(required(), attempt()), "b"),
    "a lexer, which takes the longest": tokenize.pipe(reparse(alt(token("lt"), token("le")))),
    "operators, of which the longest wins": digit().pipe(
      precedence([[infixLeft("<", () => 0), infixLeft("<=", () => 0)]]),
    ),
    "rules that only overlap": alt(alt("a", "b").pipe(named("X")), alt("b", "c").pipe(named("Y"))),
    "a grammar that unfolds for ever": unfolding(),
    "one that never repeats": counting(),
    ...examples,
  }),
)("has nothing to say of %s", (_name, parser) => {
  expect(lint(parser)).toEqual([]);
});

test("names the rule, the fault and the remedy", () => {
  const { Sum } = createLanguage({
    Sum: (r) => alt(seq(r.Term, r.Sign, r.Digits), r.Blank),
    Term: (r) => seq(maybe("-"), r.Sum),
    Sign: () => alt("<", "<="),
    Digits: () => digit().pipe(optional(), many()),
    Blank: () => alt(/ */, "_"),
  });
  expect(lint(Sum).map(({ message }) => message)).toEqual([
    "in rule Sum: it calls itself before consuming any input (Sum -> Term -> Sum), so it would never end. Add memo() to the rule, or rewrite it with sepBy(), many() or precedence().",
    "in rule Digits: many repeats optional(digit), which can match nothing, so the loop would never end. Make each round consume input: drop an optional(), or use many1() for many() and + for * inside it.",
    'in rule Blank: / */ never lets the choice go on, so "_" after it is never tried. Move it last, or make it need some input.',
    'in rule Sign: "<" comes before "<=" and matches its start, so "<=" is never read. Put the longer one first, or use stringFrom() or keyword().',
  ]);
});

test("calls no callback", () => {
  let calls = 0;
  const count = () => ++calls;
  lint(seq(maybe("a").pipe(map(count), must(count, "no"), chain(count)), "b").pipe(many()));
  expect(calls).toBe(0);
});

describe("left recursion through memo", () => {
  const grown = (make) => recursive((A) => alt(...make(A)).pipe(memo()));

  test("cannot grow from behind every way to begin", () => {
    const late = grown((A) => [digit(), seq("(", A, ")"), seq(A, "+", digit()).pipe(map(String))]);
    expect(late.parse("1+2").ok).toBe(false);
    expect(lint(late)).toEqual([
      {
        code: "unreachable-alternative",
        message: expect.stringMatching(
          /^in rule A: the left-recursive seq\(A, "\+", digit\) can never.*Move it first/,
        ),
      },
    ]);
    const unnamed = alt(
      digit(),
      seq(
        lazy(() => unnamed),
        "+",
        digit(),
      ),
    ).pipe(memo());
    expect(codes(unnamed)).toEqual(["unreachable-alternative"]);
  });

  test.each([
    ["1+", (A) => [seq(A, "+"), digit()]],
    ["1+", (A) => ["x", seq(A, "+"), digit()]],
    ["1+", (A) => [seq(not(A), digit()), seq(A, "+")]],
  ])("is left alone where it reads %s (%#)", (input, make) => {
    expect(grown(make).parse(input).ok).toBe(true);
    expect(lint(grown(make))).toEqual([]);
  });
});
