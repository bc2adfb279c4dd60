import * as P from "pipeparse";
import { byte, bytes } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { lint } from "pipeparse/inspect";
import { lexer } from "pipeparse/tokens";

const { alt, digit, integer, lazy, seq, string } = P;
const strict = (parser) => lint(parser, { strict: true });
const token = C.lexeme(P.trivia());
const words = lexer({ name: /[a-z]+/, open: "(", close: ")" }, { skip: / +/ });
const call = seq(words.token("name"), words.token("open"), words.token("close"));

test.each([
  ["a shorter match", alt(integer(), P.decimal()), "shadowed-alternative", "Write longest()"],
  ["a longer match", seq(alt("ab", "a"), "b"), "shadowed-alternative", "add notFollowedBy()"],
  [
    "bytes",
    alt(byte(1).pipe(C.many1()), bytes([1, 2])),
    "shadowed-alternative",
    "[0x01 0x02] is refused",
  ],
  [
    "a loop's last item",
    seq(digit().pipe(C.many()), digit()),
    "greedy-loop",
    "Write followedBy(digit) after digit",
  ],
  [
    "a loop's end",
    seq("<", P.oneOf("a-").pipe(C.many()), "->"),
    "greedy-loop",
    'Write not("->") before',
  ],
  [
    "an optional part",
    seq(string("a").pipe(C.optional()), "a"),
    "greedy-loop",
    'optional("a") reads "a"',
  ],
  [
    "a separator",
    seq(digit().pipe(C.sepBy1(".")), ".", digit()),
    "greedy-loop",
    "gives none of it back",
  ],
  [
    "tokens",
    words.tokenize.pipe(C.reparse(alt(words.token("name").pipe(C.many1()), call))),
    "shadowed-alternative",
    "Write longest()",
  ],
])("%s", (_, parser, code, advice) => {
  const [finding, ...others] = strict(parser);
  expect([finding.code, others]).toEqual([code, []]);
  expect(finding.message).toContain(advice);
  expect(parser.parse(finding.example).ok).toBe(false);
  expect(lint(parser)).toEqual([]);
});

test.each([
  ["words that run together", seq(token(P.letter().pipe(C.many1())), token("in"))],
  ["signs that run together", seq(alt(token("<="), token("<")), token("="), token("1"))],
  [
    "a dangling else",
    P.createLanguage({ If: (r) => alt(seq("i", r.If, seq("e", r.If).pipe(C.optional())), "x") }).If,
  ],
  ["a commit", alt(seq(/a+/, string("b").pipe(C.required())), seq("a", "c"))],
  [
    "a loop that is said to read all it can",
    seq(digit().pipe(C.many1(), C.notFollowedBy(digit())), alt(";", digit())),
  ],
  [
    "what a check refuses",
    integer().pipe(
      C.must((n) => n === 7, "not seven"),
      C.sepBy(","),
    ),
  ],
  [
    "a callback that throws",
    digit().pipe(
      C.map(() => null.a),
      C.many(),
    ),
  ],
  [
    "left recursion with a tighter operand",
    P.createLanguage({ E: (r) => alt(seq(r.E, "-", digit()), digit()).pipe(C.memo()) }).E,
  ],
])("%s is no mistake", (_, parser) => {
  expect(strict(parser).filter(({ example }) => example !== undefined)).toEqual([]);
});

describe("exponential time", () => {
  const make = (count, finish = (parser) => parser) =>
    P.createLanguage({
      Sum: (r) => alt(seq(r.Term, "+", r.Sum), r.Term),
      Term: (r) => alt(digit().pipe(C.tap(count)), seq("(", r.Sum, ")")).pipe(finish),
    }).Sum;

  test("is shown by an example, and cured by the memo that it asks for", () => {
    let reads = 0;
    const parser = make(() => reads++);
    const [{ code, message, example }, ...others] = strict(parser);
    expect([code, others]).toEqual(["exponential", []]);
    expect(message).toMatch(/^in rule Term: Term is read again.*Add memo\(\) to it/);
    reads = 0;
    expect(parser.parse(example).ok).toBe(true);
    expect(reads).toBeGreaterThan(20 * example.length);
    expect(strict(make(String, C.memo()))).toEqual([]);
  });

  test("is found in Lua's own rules for variables and calls", () => {
    const { Exp } = P.createLanguage({
      Exp: (r) => alt(r.Call, r.Var),
      Call: (r) => seq(r.Var, "(", r.Exp, ")"),
      Var: (r) => seq(P.letter(), seq("[", r.Exp, "]").pipe(C.many())),
    });
    expect(strict(Exp).map(({ code }) => code)).toContain("exponential");
  });

  test("is not found where a rule is read twice at one level only", () => {
    const list = lazy(() => alt(digit(), seq("(", list, ")")));
    expect(strict(alt(seq(list, "!"), list))).toEqual([]);
  });
});

test("an operator between two uses of its own rule groups to the right", () => {
  const { Expr } = P.createLanguage({
    Expr: (r) =>
      alt(
        seq(r.Expr, token("-"), r.Expr).pipe(C.combine((a, _, b) => [a, b])),
        token(digit()),
      ).pipe(C.memo()),
  });
  const [{ code, message, example }, ...others] = strict(Expr);
  expect([code, others]).toEqual(["groups-right", []]);
  expect(message).toMatch(/^in rule Expr: .*precedence\(\)/);
  expect(Expr.parseOrThrow(example)).toEqual([
    expect.any(String),
    [expect.any(String), expect.any(String)],
  ]);
});

test("where no lookahead will do, a loop is to become a rule that calls itself", () => {
  const [either, letter] = [P.regexp(/[a1]/), P.regexp(/a/)];
  const [{ message, example }] = strict(seq(either.pipe(C.many1()), letter));
  expect(message).toMatch(/many1\(.* Rest = alt\(seq\(\/\[a1\]\/, Rest\), \/a\/\)\.$/);
  const rest = lazy(() => alt(seq(either, rest), letter));
  expect(rest.parse(example).ok).toBe(true);
});

test("the other findings stay, and each call gives the same", () => {
  const parser = seq(alt("<", "<="), digit().pipe(C.many()), digit());
  expect(
    strict(parser)
      .map(({ code }) => code)
      .sort(),
  ).toEqual(["greedy-loop", "shadowed-alternative", "shadowed-literal"]);
  expect(strict(parser)).toEqual(strict(parser));
});
