import {
  abort,
  alt,
  digit,
  eof,
  GrammarError,
  lazy,
  lookahead,
  regexp,
  seq,
  string,
  succeed,
  variable,
} from "pipeparse";
import {
  between,
  infixLeft,
  infixNone,
  infixRight,
  label,
  map,
  next,
  postfix,
  precedence,
  prefix,
  recover,
  required,
  skip,
  text,
} from "pipeparse/combinators";
import { anyItem, item } from "pipeparse/tokens";
import { outcome } from "../../support/outcome.js";

const binary = (a, op, b) => `(${a}${op}${b})`;
const pre = (op) => prefix(op, (op, x) => `(${op}${x})`);
const post = (op) => postfix(op, (x, op) => `(${x}${op})`);
const left = (op) => infixLeft(op, binary);
const right = (op) => infixRight(op, binary);
const none = (op) => infixNone(op, binary);
const table = (...levels) => digit().pipe(precedence(levels));
const start = (parser, input) => outcome(parser, input, { prefix: true });
const EMPTY_LOOP = "a repeated parser matched nothing";

describe("grouping", () => {
  const atom = alt(digit(), lazy(() => expression).pipe(between("[", "]")));
  const expression = atom.pipe(
    precedence([
      [post("!")],
      [right("^")],
      [pre("-"), pre("~")],
      [left("*"), left("/")],
      [left("+"), left("-")],
      [none("<"), none("=")],
      [pre("n")],
      [left("&")],
      [post("?")],
    ]),
  );

  test.each([
    ["1", "1"],
    ["1+2*3", "(1+(2*3))"],
    ["1*2+3", "((1*2)+3)"],
    ["1-2+3-4", "(((1-2)+3)-4)"],
    ["1^2^3", "(1^(2^3))"],
    ["1+2*3^4&5", "((1+(2*(3^4)))&5)"],
    ["[1+2]*3", "((1+2)*3)"],
    ["-~-1", "(-(~(-1)))"],
    ["-1^2", "(-(1^2))"],
    ["-1*2", "((-1)*2)"],
    ["1--2", "(1-(-2))"],
    ["-1!!", "(-((1!)!))"],
    ["1^2!^3", "(1^((2!)^3))"],
    ["n1+2?", "((n(1+2))?)"],
    ["1+2?*3", "(((1+2)?)*3)"],
    ["1<2+3", "(1<(2+3))"],
    ["1<2&3<4", "((1<2)&(3<4))"],
    ["1<2?<3", "(((1<2)?)<3)"],
    ["[1<2]<3", "((1<2)<3)"],
  ])("%s is %s", (input, value) => {
    expect(outcome(expression, input)).toEqual({ value });
  });

  test.each([
    ["2^-1", "(2^(-1))"],
    ["2^-1*3", "((2^(-1))*3)"],
    ["2^-~1^3", "(2^(-(~(1^3))))"],
    ["1*n2+3&4", "((1*(n(2+3)))&4)"],
    ["-n1+2", "(-(n(1+2)))"],
    ["1<n2<3", "(1<(n(2<3)))"],
  ])("a prefix operator may start any operand: %s is %s", (input, value) => {
    expect(outcome(expression, input)).toEqual({ value });
  });

  test.each([
    [left, "-1+2!+3", "((((-1)+2)!)+3)"],
    [right, "-1+2!+3", "((-1)+((2!)+3))"],
    [none, "-1+2!", "((-1)+(2!))"],
    [left, "-1!", "((-1)!)"],
  ])("one level may hold prefix, infix and postfix operators (%#)", (infix, input, value) => {
    expect(outcome(table([post("!"), infix("+"), pre("-")]), input)).toEqual({ value });
  });

  test("a table, or a level, may be empty", () => {
    expect(outcome(table(), "1")).toEqual({ value: "1" });
    expect(outcome(table([], [left("+")]), "1+2")).toEqual({ value: "(1+2)" });
  });

  test.each([
    ["1<2<3", '3: "<" cannot be chained; use parentheses'],
    ["1<2+-3=4", '6: "=" cannot be chained; use parentheses'],
    ["1+", '2: expected "-", "[", "n", "~" or digit, found end of input'],
    ["-x", '1: expected "-", "[", "n", "~" or digit, found "x"'],
    ["", '0: expected "-", "[", "n", "~" or digit, found end of input'],
    [
      "1+2x",
      '3: expected "!", "&", "*", "+", "-", "/", "<", "=", "?", "^" or end of input, found "x"',
    ],
  ])("%j is refused", (input, error) => {
    expect(outcome(expression, input)).toEqual({ errors: [error] });
  });
});

describe("a non-associative operator", () => {
  test("ends the expression before its second use", () => {
    expect(start(table([none("<")]), "1<2<3")).toEqual({ value: "(1<2)", end: 3 });
  });

  test("is named without its space, and spanned", () => {
    const { error } = table([none(regexp(/ *<= */))]).parse("1<=2 <= 3");
    expect(error.message).toBe('"<=" cannot be chained; use parentheses');
    expect([error.span.start.offset, error.span.end.offset]).toEqual([4, 8]);
  });

  test.each([
    [["<"], '"<"'],
    [[{ text: "<=" }], '"<="'],
    [[{ text: "not" }, { text: "in" }], '"not in"'],
    [[null], "this operator"],
  ])("among items, %j is called %s", (op, name) => {
    const parser = anyItem().pipe(
      precedence([[none(seq(...op.map((each) => item((x) => x === each, "op"))))]]),
    );
    expect(parser.parse([1, ...op, 2]).ok).toBe(true);
    expect(outcome(parser, [1, ...op, 2, ...op, 3]).errors).toEqual([
      `${2 + op.length}: ${name} cannot be chained; use parentheses`,
    ]);
  });

  test("gives way to a postfix operator of the same text", () => {
    const parser = table([none("<")], [post("<")]);
    expect(outcome(parser, "1<2<")).toEqual({ value: "((1<2)<)" });
    expect(outcome(parser, "1<2<3").errors).toEqual(['4: expected "<" or end of input, found "3"']);
  });

  test("is not blamed when it is empty", () => {
    expect(outcome(table([none("")]), "123").errors).toEqual([
      '2: expected end of input, found "3"',
    ]);
  });
});

describe("the operator that consumes most wins", () => {
  const tagged = (make, op, tag) => make(string(op).pipe(map(() => tag)));

  test.each([
    [[[left("*")], [left("**")]], "1**2*3", "(1**(2*3))"],
    [[[left("**")], [left("*")]], "1**2*3", "((1**2)*3)"],
    [[[pre("-")], [pre("--")]], "---1", "(--(-1))"],
    [[[pre("--")], [pre("-")]], "---1", "(--(-1))"],
    [[[post("!")], [left("!=")]], "1!!=2", "((1!)!=2)"],
    [[[left("+")], [post("++")]], "1+++2", "((1++)+2)"],
    [[[post("++")], [left("+")]], "1+++2", "((1++)+2)"],
  ])("across levels (%#)", (levels, input, value) => {
    expect(outcome(table(...levels), input)).toEqual({ value });
  });

  test("a shorter postfix operator is no fallback for an infix one", () => {
    expect(start(table([left("!=")], [post("!")]), "1!=")).toEqual({ value: "1", end: 1 });
  });

  test.each([
    [left, "1+2", "(1a2)"],
    [pre, "+1", "(a1)"],
    [post, "1+", "(1a)"],
  ])("of two of a kind, the earlier (%#)", (make, input, value) => {
    const parser = table([tagged(make, "+", "a")], [tagged(make, "+", "b")]);
    expect(outcome(parser, input)).toEqual({ value });
  });

  test.each([
    [
      [left, "i"],
      [post, "p"],
      [post, "q"],
    ],
    [
      [post, "p"],
      [left, "i"],
      [left, "j"],
    ],
    [
      [left, "i"],
      [left, "j"],
      [post, "p"],
    ],
    [
      [post, "p"],
      [post, "q"],
      [left, "i"],
    ],
  ])("on a tie, infix is tried before postfix (%#)", (...entries) => {
    const parser = table(...entries.map(([make, tag]) => [tagged(make, "%", tag)]));
    expect(outcome(parser, "1%2")).toEqual({ value: "(1i2)" });
    expect(outcome(parser, "1%")).toEqual({ value: "(1p)" });
    expect(outcome(parser, "1%%2")).toEqual({ value: "((1p)i2)" });
  });

  test("two infix operators that tie are no fallback for each other", () => {
    expect(start(table([left("+")], [left("+")]), "1+")).toEqual({ value: "1", end: 1 });
  });
});

describe("backtracking", () => {
  test("an infix operator with no operand is left unread, and regroups nothing", () => {
    const parser = table([pre("-")], [left("*")], [left("+")]);
    expect(start(parser, "1*2+--")).toEqual({ value: "(1*2)", end: 3 });
    const tied = table([post("+")], [left("*")], [left("+")]);
    expect(outcome(tied, "1*2+")).toEqual({ value: "(1*(2+))" });
  });

  test("what looks like a prefix operator may start an atom", () => {
    const parser = alt(digit(), "-x", "--y").pipe(precedence([[pre("-")], [left("+")]]));
    expect(outcome(parser, "-x")).toEqual({ value: "-x" });
    expect(outcome(parser, "1+---x")).toEqual({ value: "(1+(-(--x)))" });
    expect(outcome(parser, "---y+1")).toEqual({ value: "((---y)+1)" });
  });

  test("only the operators that are kept change the variables", () => {
    const log = variable("");
    const logged = (op, tag) => string(op).pipe(skip(log.update((seen) => seen + tag)));
    const parser = alt(digit(), "-x").pipe(
      precedence([
        [post(logged("!", "a")), post(logged("+", "t"))],
        [pre(logged("-", "b"))],
        [left(logged("!=", "c")), left(logged("+", "d"))],
      ]),
      next(log.get()),
    );
    expect(start(parser, "-1!!=2+3")).toEqual({ value: "bacd", end: 8 });
    expect(start(parser, "--x")).toEqual({ value: "b", end: 3 });
    expect(start(parser, "1!=-")).toEqual({ value: "", end: 1 });
    expect(start(parser, "1+-")).toEqual({ value: "t", end: 2 });
  });

  const strict = (op) => seq(op, string(".").pipe(required())).pipe(text());
  test.each([
    ["a prefix operator", table([pre(strict("1"))]), "1", '1: expected ".", found end of input'],
    ["an infix operator", table([left(strict("+"))]), "1+2", '2: expected ".", found "2"'],
    [
      "one after a shorter match",
      table([post("+"), left(strict("+"))]),
      "1+2",
      '2: expected ".", found "2"',
    ],
    [
      "one before a match",
      table([left(strict("+")), post("+")]),
      "1+2",
      '2: expected ".", found "2"',
    ],
    [
      "one after a postfix operator",
      table([post("!"), post(strict("+"))]),
      "1!+",
      '3: expected ".", found end of input',
    ],
    [
      "a later operand",
      digit().pipe(required(), precedence([[left("+")]])),
      "1+",
      "2: expected digit, found end of input",
    ],
    [
      "an operand after a prefix",
      alt("-", digit().pipe(required())).pipe(precedence([[pre("-")]])),
      "-",
      '1: expected "-" or digit, found end of input',
    ],
    ["an abort", table([left(seq("+", abort("no sums")))]), "1+2", "2: no sums"],
  ])("a committed failure in %s stands", (_, parser, input, error) => {
    expect(start(alt(parser, ""), input)).toEqual({ errors: [error] });
  });

  test("a commit lists the operators before it, and none after", () => {
    const parser = table([left("*"), left(string("+").pipe(required())), left("/")]);
    for (let run = 0; run < 3; run++) {
      expect(outcome(parser, "1x").errors).toEqual(['1: expected "*" or "+", found "x"']);
    }
  });
});

describe("an operator is any parser", () => {
  test("calls and conditionals hold expressions", () => {
    const inner = lazy(() => parser);
    const parser = table(
      [postfix(inner.pipe(between("(", ")")), (f, x) => `${f}<${x}>`)],
      [infixRight(inner.pipe(between("?", ":")), (c, a, b) => `if(${c},${a},${b})`)],
    );
    expect(parser.parseOrThrow("1(2)(3)?4?5:6:7?8:9")).toBe("if(1<2><3>,if(4,5,6),if(7,8,9))");
  });

  test("an empty infix operator is juxtaposition", () => {
    const parser = table([left("")], [left("+")]);
    expect(outcome(parser, "123+45")).toEqual({ value: "(((12)3)+(45))" });
    for (let run = 0; run < 3; run++) {
      expect(outcome(parser, "12x").errors).toEqual([
        '2: expected "+", digit or end of input, found "x"',
      ]);
    }
  });

  test("labels shorten the error", () => {
    const operator = (op) => left(string(op).pipe(label("operator")));
    expect(outcome(table([operator("*")], [operator("+")]), "1x").errors).toEqual([
      '1: expected end of input or operator, found "x"',
    ]);
  });

  test.each([
    ["prefix", table([pre("")]), "1"],
    ["postfix", table([post(lookahead("x"))]), "1x"],
    ["infix", regexp(/\d?/).pipe(precedence([[left("")]])), "1x"],
  ])("an empty %s round is a GrammarError", (_, parser, input) => {
    expect(() => parser.parse(input)).toThrow(GrammarError);
    expect(() => parser.parse(input)).toThrow(EMPTY_LOOP);
  });

  test("at the end of the input, an empty round just ends the expression", () => {
    const flag = variable("unset");
    const empty = eof().pipe(next(flag.set("set")));
    for (const operator of [pre(empty), post(empty), left(empty)]) {
      const parser = seq(regexp(/\d?/).pipe(precedence([[operator]])), flag.get());
      expect(outcome(parser, "1")).toEqual({ value: ["1", "unset"] });
      expect(outcome(parser, "")).toEqual({ value: ["", "unset"] });
    }
  });

  test("a recovery that skips nothing makes no round", () => {
    const orNothing = recover(succeed(0), () => "?");
    const errors = ['2: expected digit or end of input, found "x"'];
    expect(outcome(digit().pipe(orNothing, precedence([[left("")]])), "12x")).toEqual({ errors });
    expect(outcome(table([post(digit().pipe(orNothing))]), "12x")).toEqual({ errors });
    expect(outcome(digit().pipe(orNothing, precedence([[left("+")]])), "1++2")).toEqual({
      errors: ['2: expected digit, found "+"'],
      recovered: "((1+?)+2)",
    });
  });
});

test("100,000 operators in a chain use no stack", () => {
  const count = 100_000;
  const parser = digit().pipe(
    map(() => 0),
    precedence([
      [postfix("!", (x) => x + 1)],
      [prefix("-", (_, x) => x + 1)],
      [infixRight("^", (_a, _, b) => b + 1)],
      [infixLeft("+", (a) => a + 1)],
    ]),
  );
  for (const input of [
    "-".repeat(count) + "1",
    "1" + "!".repeat(count),
    "1" + "^1".repeat(count),
    "1" + "+1".repeat(count),
  ]) {
    expect(parser.parseOrThrow(input)).toBe(count);
  }
  expect(parser.parse("-".repeat(count)).error.span.start.offset).toBe(count);
});

test("a callback runs even where the value is dropped, and what it throws passes through", () => {
  const thrown = new Error("no sums");
  const sum = infixLeft("+", () => {
    throw thrown;
  });
  expect(() => table([sum]).pipe(text()).parse("1+2")).toThrow(thrown);
});

test.each([
  [
    () => precedence([[left("*")], [left("+"), right("^")]]),
    "level 2 of precedence mixes infixLeft and infixRight",
  ],
  [
    () => precedence([[none("<"), left("+")]]),
    "level 1 of precedence mixes infixNone and infixLeft",
  ],
  [() => precedence([left("+")]), "precedence needs an array of levels"],
  [() => precedence([["+"]]), "precedence needs an array of levels"],
  [() => precedence([[left("+"), undefined]]), "precedence needs an array of levels"],
  [() => precedence(), "precedence needs an array of levels"],
  [() => infixLeft("+"), "infixLeft"],
])("a bad table is refused at once (%#)", (make, message) => {
  expect(make).toThrow(GrammarError);
  expect(make).toThrow(message);
});
