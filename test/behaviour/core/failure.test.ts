import { describe, expect, test } from "@jest/globals";
import {
  abort,
  alt,
  anyChar,
  digit,
  eof,
  integer,
  lookahead,
  not,
  rest,
  seq,
  string,
  succeed,
} from "pipeparse";
import {
  attempt,
  commitIfConsumed,
  context,
  fold,
  hidden,
  join,
  label,
  many,
  many1,
  manyTill,
  must,
  next,
  optional,
  or,
  required,
  sepBy,
} from "pipeparse/combinators";
import { error, settled, value } from "../../support/verdict.js";

const contextOf = (parser, input) => settled(parser, input).error.context;

describe("the error is the furthest failure", () => {
  test("whichever branch reached it", () => {
    const long = seq("a", "b", "c");
    expect(error(alt(long, "x"), "ab!")).toBe('2-3 expected "c", found "!"');
    expect(error(alt(seq("a", "x"), long), "ab!")).toBe('2-3 expected "c", found "!"');
    expect(error(alt(long, "a"), "ab!")).toBe('2-3 expected "c", found "!"');
  });

  test("with all that was acceptable, sorted, without repeats", () => {
    const parser = seq(
      "a",
      string("-").pipe(optional()),
      alt(digit(), /z+/i, "]", ",", "]", eof()),
    );
    expect(settled(parser, "a!").error.expected).toEqual([
      '","',
      '"-"',
      '"]"',
      "/z+/i",
      "digit",
      "end of input",
    ]);
    expect(error(parser, "a!")).toBe(
      '1-2 expected ",", "-", "]", /z+/i, digit or end of input, found "!"',
    );
    expect(error(digit().pipe(many()), "1x")).toBe('1-2 expected digit or end of input, found "x"');
  });

  test("including alternatives before one that matched nothing", () => {
    expect(error(seq(alt("a", "b", "", "c"), "d"), "x")).toBe(
      '0-1 expected "a", "b" or "d", found "x"',
    );
  });

  test("however many alternatives tie", () => {
    const words = Array.from({ length: 2500 }, (_, i) => `w${1000 + i}`);
    expect(settled(alt(...words), "x").error.expected).toEqual(words.map((word) => `"${word}"`));
  });

  test("and is unexpected if nothing was expected", () => {
    expect(error(alt(), "ab")).toBe('0-2 unexpected "ab"');
    expect(error(alt(), "")).toBe("0-0 unexpected end of input");
  });
});

describe("found", () => {
  test.each([
    ["", "end of input", 0],
    ["ab_9 c", '"ab_9"', 4],
    ["e\u0301ж٣-", '"e\u0301ж٣"', 4],
    ["x".repeat(41), `"${"x".repeat(40)}"`, 40],
    ["𝒜".repeat(41), `"${"𝒜".repeat(40)}"`, 80],
    ["::", '":"', 1],
    ["😀a", '"😀"', 2],
    [" a", '" "', 1],
    ['"', '"\\""', 1],
    ["\r\n", '"\\r"', 1],
    ["\u00a0", '"\\u00a0"', 1],
    ["\x1b[0m", '"\\u001b"', 1],
    ["\x7f", '"\\u007f"', 1],
    ["\u202e", '"\\u202e"', 1],
    ["\u3164", '"\\u3164"', 1],
    ["\ud800", '"\\ud800"', 1],
    ["\u{e0001}", '"\\u{e0001}"', 2],
  ])("in %j is %s", (input, found, length) => {
    expect(error(seq("#", "#"), "#" + input)).toBe(`1-${1 + length} expected "#", found ${found}`);
  });

  test.each([
    [Uint8Array.of(10), "0x0a"],
    [["a b"], '"a b"'],
    [["x".repeat(41)], `"${"x".repeat(40)}"`],
    [[{ text: "if" }], '"if"'],
    [[{}], "object"],
    [[7], "7"],
    [[null], "null"],
    [[undefined], "undefined"],
  ])("in %p is %s", (input, found) => {
    expect(error(eof(), input)).toBe(`0-1 expected end of input, found ${found}`);
  });

  test("is escaped as what was expected is", () => {
    expect(error(alt("\u00a0", new RegExp("\u200b")), "x")).toBe(
      '0-1 expected "\\u00a0" or /\\u200b/, found "x"',
    );
  });
});

describe("label and hidden", () => {
  const pair = seq("(", digit());

  test("replace only what was expected at the start", () => {
    expect(error(alt(pair, "b").pipe(label("item")), "x")).toBe('0-1 expected item, found "x"');
    expect(error(pair.pipe(label("item")), "(x")).toBe('1-2 expected digit, found "x"');
    expect(error(alt(pair.pipe(hidden()), "b"), "x")).toBe('0-1 expected "b", found "x"');
    expect(error(pair.pipe(hidden()), "(x")).toBe('1-2 expected digit, found "x"');
  });

  test("leave what others expected, there or further on", () => {
    const item = pair.pipe(label("item"));
    expect(error(alt("a", item, "b"), "x")).toBe('0-1 expected "a", "b" or item, found "x"');
    expect(error(alt(seq("x", "y"), item), "x!")).toBe('1-2 expected "y", found "!"');
    expect(error(seq(alt("a", ""), succeed(1).pipe(label("no")), "b"), "x")).toBe(
      '0-1 expected "a" or "b", found "x"',
    );
  });

  test("apply to a parser that matched nothing, and the outermost wins", () => {
    expect(error(seq(digit().pipe(many(), label("digits")), ";"), "x")).toBe(
      '0-1 expected ";" or digits, found "x"',
    );
    expect(error(digit().pipe(label("a"), label("b")), "x")).toBe('0-1 expected b, found "x"');
    expect(error(seq(digit().pipe(hidden(), optional(), label("a")), ";"), "x")).toBe(
      '0-1 expected ";" or a, found "x"',
    );
  });

  test("leave a rejection", () => {
    expect(
      error(
        succeed(1).pipe(
          must(() => false, "no"),
          label("a"),
        ),
        "x",
      ),
    ).toBe("0-0 no");
  });
});

describe("context", () => {
  const within = (parser, ...names) =>
    toParser(parser).pipe(...names.reverse().map((name) => context(name)));
  const toParser = (parser) => seq(parser);

  test("lists the enclosing names, outermost first", () => {
    expect(contextOf(within(seq("a", within("b", "inner")), "outer"), "ax")).toEqual([
      "outer",
      "inner",
    ]);
    expect(contextOf(seq(within("a", "done"), "b"), "ax")).toEqual([]);
    expect(contextOf(string("a").pipe(context("in"), label("b")), "x")).toEqual(["in"]);
    expect(contextOf(within(abort("no"), "in"), "x")).toEqual(["in"]);
    expect(contextOf(within(digit().pipe(must(() => false, "no")), "in"), "1")).toEqual(["in"]);
  });

  test("is not added to another branch's further failure", () => {
    expect(contextOf(alt(seq("a", "b"), within("c", "other")), "ax")).toEqual([]);
    expect(contextOf(alt(within(seq("a", "b"), "own"), "c"), "ax")).toEqual(["own"]);
  });

  test("covers a failure at the end of a success", () => {
    expect(contextOf(seq(within(digit().pipe(many()), "n"), within(";", "n")), "1x")).toEqual([
      "n",
    ]);
  });

  test.each([
    ["a b", "a b", ["a", "b"]],
    ["a b", "a c", ["a"]],
    ["a", "a b", ["a"]],
    ["a b", "a", ["a"]],
    ["a c", "b c", []],
  ])("in a tie of %s and %s is %j", (first, second, shared) => {
    expect(
      contextOf(alt(within("1", ...first.split(" ")), within("2", ...second.split(" "))), "x"),
    ).toEqual(shared);
  });

  test("is lost in a tie with a failure that has none", () => {
    expect(contextOf(alt(within("1", "a"), "2"), "x")).toEqual([]);
    expect(contextOf(alt("2", within("1", "a")), "x")).toEqual([]);
  });

  test("is kept by a hidden failure", () => {
    expect(contextOf(alt(string("1").pipe(context("a"), hidden())), "x")).toEqual(["a"]);
    expect(contextOf(alt(string("1").pipe(hidden(), context("a"))), "x")).toEqual(["a"]);
  });
});

describe("looking ahead", () => {
  test("leaves no trace when it succeeds", () => {
    expect(error(seq(lookahead(digit().pipe(many())), "a"), "12x")).toBe(
      '0-3 expected "a", found "12x"',
    );
    expect(error(seq(not(seq("1", "3")), "a"), "12")).toBe('0-2 expected "a", found "12"');
  });

  test("keeps what was expected before it", () => {
    for (const look of [lookahead(digit().pipe(many())), not(seq("1", "3"))])
      expect(error(seq(alt("b", ""), look, "a"), "1")).toBe('0-1 expected "a" or "b", found "1"');
  });

  test("reports a failed lookahead, but nothing from inside not", () => {
    expect(error(lookahead(seq("a", "b")), "ax")).toBe('1-2 expected "b", found "x"');
    expect(error(not(digit().pipe(many1())), "12")).toBe('0-2 unexpected "12"');
    expect(error(not("1", "no one"), "1")).toBe('0-1 expected no one, found "1"');
  });
});

describe("a rejection", () => {
  const small = digit().pipe(
    many1(),
    join(),
    must((text) => text.length < 3, "too long"),
  );

  test("has its own message, spans its text and expects nothing", () => {
    expect(error(seq("=", small), "=1234;")).toBe("1-5 too long");
    expect(settled(small, "123").error).toMatchObject({
      kind: "syntax",
      expected: [],
      found: '"123"',
    });
  });

  test("discards what its parser expected, but not a failure past its text", () => {
    const refused = seq("a", seq("b", "c").pipe(optional())).pipe(must(() => false, "no"));
    expect(error(refused, "ax")).toBe("0-1 no");
    expect(error(refused, "abx")).toBe('2-3 expected "c", found "x"');
  });

  test("ranks at the end of its text, and wins a tie", () => {
    expect(error(alt(seq("12", "x"), small), "123!")).toBe("0-3 too long");
    expect(error(alt(seq("123", "x"), small), "123!")).toBe("0-3 too long");
    expect(error(alt(small, seq("123", "x")), "123!")).toBe("0-3 too long");
    expect(error(alt(seq("123!", "x"), small), "123!")).toBe(
      '4-4 expected "x", found end of input',
    );
    expect(error(alt(small, integer().pipe(must(() => false, "later"))), "123")).toBe(
      "0-3 too long",
    );
  });

  test("can be backtracked from", () => expect(value(alt(small, integer()), "123")).toBe(123));
});

describe("a committed failure", () => {
  const tag = seq("#", digit().pipe(required()));
  const ERROR = '1-2 expected digit, found "x"';

  test.each([
    ["alt", alt(tag, "#x")],
    ["or", tag.pipe(or("#x"))],
    ["optional", tag.pipe(optional())],
    ["many", tag.pipe(many())],
    [
      "fold",
      tag.pipe(
        fold(
          () => 0,
          () => 0,
        ),
      ),
    ],
    ["sepBy's item", tag.pipe(sepBy(","))],
    ["sepBy's separator", succeed(0).pipe(sepBy(tag))],
    ["manyTill's item", tag.pipe(manyTill(";"), optional())],
    ["manyTill's end", anyChar().pipe(manyTill(alt(tag, eof())))],
    ["lookahead", lookahead(tag).pipe(optional())],
    ["two choices", alt(alt(tag, "#"), "#x")],
  ])("passes through %s", (_, parser) => {
    expect(error(parser, "#x", { prefix: true })).toBe(ERROR);
  });

  test("stops at the nearest attempt or not", () => {
    expect(value(alt(tag.pipe(attempt()), "#x"), "#x")).toBe("#x");
    expect(value(tag.pipe(attempt()), "#1")).toEqual(["#", "1"]);
    expect(value(seq(not(tag), rest()), "#x")).toEqual([undefined, "#x"]);
    expect(error(alt(tag, "#x").pipe(attempt()), "#x")).toBe(ERROR);
  });

  test("is still reported as the furthest one", () => {
    expect(error(alt(seq("#x", "y"), tag), "#x!")).toBe('2-3 expected "y", found "!"');
    expect(error(alt("a", string("b").pipe(required()), "x"), "x")).toBe(
      '0-1 expected "a" or "b", found "x"',
    );
  });

  test("comes from commitIfConsumed only past its start", () => {
    const parsec = seq("#", digit()).pipe(commitIfConsumed());
    expect(value(parsec, "#1")).toEqual(["#", "1"]);
    expect(value(alt(parsec, "x"), "x")).toBe("x");
    expect(error(alt(parsec, "#x"), "#x")).toBe(ERROR);
    expect(value(alt(seq("x", "y"), parsec, "x!"), "x!")).toBe("x!");
    expect(error(alt(seq("x", "y"), parsec), "x!")).toBe('1-2 expected "y", found "!"');
    expect(value(digit().pipe(many(), commitIfConsumed()), "12")).toEqual(["1", "2"]);
  });
});

describe("abort ends the run with exactly its message", () => {
  const stop = seq("a", abort("stop"));
  test.each([
    ["alone", stop],
    ["in attempt", alt(stop.pipe(attempt()), rest())],
    ["in not", not(stop).pipe(next(rest()))],
    ["in many", stop.pipe(many())],
    ["in a label", seq("a", abort("stop").pipe(label("b")))],
    ["in commitIfConsumed", alt(stop.pipe(commitIfConsumed(), attempt()), rest())],
    ["after a further failure", alt(seq("abc d", "e"), stop)],
    ["after a further rejection", alt(rest().pipe(must(() => false, "no")), stop)],
  ])("%s", (_, parser) => {
    expect(error(parser, "abc d")).toBe("1-3 stop");
    expect(parser.parse("abc d").error).toMatchObject({ kind: "syntax", expected: [] });
  });
});
