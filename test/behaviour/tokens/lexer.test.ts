import fc from "fast-check";
import { abort, alt, seq, string, trivia } from "pipeparse";
import { uint } from "pipeparse/binary";
import { many, next, optional, reparse, required } from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { errorOf, mistake } from "../../support/inputs.js";

const rules = {
  name: /[a-z]+/,
  hex: /[a-f\d]+/,
  if: "if",
  "<": "<",
  "<=": "<=",
  "=": "=",
  "/": "/",
};
const { tokenize, token } = lexer(rules, { skip: /\s+/ });
const kinds = ({ tokenize }, text) =>
  tokenize
    .parseOrThrow(text)
    .map(({ kind }) => kind)
    .join(" ");

test("tokens have their kind, text and offsets", () => {
  expect(tokenize.parseOrThrow("\ufeff x\n<= ")).toEqual([
    { kind: "name", text: "x", start: 2, end: 3 },
    { kind: "<=", text: "<=", start: 4, end: 6 },
  ]);
  expect(tokenize.parseOrThrow("")).toEqual([]);
  expect(tokenize.parseOrThrow("  ")).toEqual([]);
});

test("the longest match wins, then a string, then the earlier rule", () => {
  expect(kinds({ tokenize }, "iffy if abc abc1 <=< =")).toBe("name if name hex <= < =");
  expect(kinds(lexer({ first: "a", second: "a" }), "aa")).toBe("first first");
});

test("random rules agree with trying every rule at every offset", () => {
  const rule = fc.constantFrom(
    "a",
    "ab",
    "é",
    "b",
    /a+/,
    /[ab]+/i,
    /b?é/,
    /\p{L}/u,
    /a(?=b)|😀/u,
    /(?<=a)b+/,
  );
  const text = fc.string({ unit: fc.constantFrom("a", "b", "B", "é", "😀") });
  const lengthAt = (each, input, at) => {
    if (typeof each === "string") return input.startsWith(each, at) ? each.length : 0;
    return (
      Object.assign(new RegExp(each, each.flags + "y"), { lastIndex: at }).exec(input)?.[0]
        .length ?? 0
    );
  };
  fc.assert(
    fc.property(fc.array(rule, { minLength: 1, maxLength: 6 }), text, (list, input) => {
      const expected = [];
      let at = 0;
      while (at < input.length) {
        const scores = list.map(
          (each) => 2 * lengthAt(each, input, at) + +(typeof each === "string"),
        );
        const best = Math.max(...scores);
        if (best < 2) break;
        expected.push({ kind: String(scores.indexOf(best)), start: at, end: (at += best >> 1) });
      }
      expect(lexer({ ...list }).tokenize.parse(input)).toMatchObject(
        at < input.length ? { error: { span: { start: { offset: at } } } } : { value: expected },
      );
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("it fails at the first character that no rule matches", () => {
  expect(errorOf(tokenize, "a @ #")).toBe('2-3 expected token, found "@"');
  expect(errorOf(tokenize, "a @", { prefix: true })).toBe('2-3 expected token, found "@"');
  expect(errorOf(seq(string("#").pipe(optional()), tokenize), "@")).toBe(
    '0-1 expected "#" or token, found "@"',
  );
  expect(errorOf(lexer({ before: /(?=a)/ }).tokenize, "a")).toBe('0-1 expected token, found "a"');
});

test("a catch-all rule leaves the error to the token parser", () => {
  const lenient = lexer({ name: /[a-z]+/, other: /[^]/u }, { skip: " " });
  const names = lenient.tokenize.pipe(reparse(lenient.token("name").pipe(many())));
  expect(errorOf(names, "a  😀")).toBe('3-5 expected end of input or name, found "😀"');
});

describe("skip", () => {
  test("repeats, and comes before the rules", () => {
    expect(kinds(lexer(rules, { skip: /\s|\/\/.*/ }), " x // y\n\n / // z")).toBe("name /");
    expect(kinds(lexer(rules, { skip: /\s*/ }), "x y")).toBe("name name");
  });

  test("may be a parser, which backtracks", () => {
    expect(kinds(lexer(rules, { skip: seq("/", "/") }), "x///y")).toBe("name / name");
  });

  test("reports an unclosed comment, a committed failure and an abort", () => {
    const using = (skip) => lexer(rules, { skip }).tokenize;
    expect(errorOf(using(trivia({ block: ["/=", "=/"] })), "x /= y")).toBe(
      '2-6 unclosed comment: no "=/" ends it',
    );
    expect(errorOf(using(seq("/", string("/").pipe(required()))), "x/y")).toBe(
      '2-3 expected "/", found "y"',
    );
    expect(errorOf(alt(using(seq("/", abort("stop"))), /.*/), "x/y")).toBe("2-3 stop");
  });

  test("may list kinds, which compete like any other", () => {
    const listed = lexer(
      { space: / +/, indent: /\n +/, comment: /#.*/, "#!": /#!.*\n/ },
      { skip: ["space", "comment"] },
    );
    expect(kinds(listed, "#!a\n  # b\n  ")).toBe("#! indent");
    expect(() => listed.token("space")).toThrow(
      mistake('the lexer skips "space", so it is never a token'),
    );
  });
});

describe("token", () => {
  const binding = tokenize.pipe(reparse(seq(token("name"), token("="), token("name"))));

  test("an error at the end of the tokens is at the end of the text", () => {
    const end = { offset: 3, line: 1, column: 4 };
    expect(binding.parse("x =").error).toMatchObject({
      message: "expected name, found end of input",
      span: { start: end, end },
    });
    expect(binding.parse("x =\n ").error.span.start).toEqual({ offset: 5, line: 2, column: 2 });
    expect(errorOf(binding, "")).toBe("0-0 expected name, found end of input");
  });

  test("a string rule is named by its text, and a pattern by its kind", () => {
    const named = lexer({ plus: "+", digits: /\d+/ });
    expect(alt(named.token("plus"), named.token("digits")).parse([null]).error.expected).toEqual([
      '"+"',
      "digits",
    ]);
    expect(errorOf(binding, "x <= y")).toBe('2-4 expected "=", found "<="');
  });

  test("offsets count from the outermost text", () => {
    const inner = string("> ").pipe(next(/.*/), reparse(tokenize));
    const exact = string("> ").pipe(next(alt(/.*/).pipe(reparse(tokenize))));
    expect(exact.parseOrThrow("> x")).toMatchObject([{ start: 2, end: 3 }]);
    expect(inner.parseOrThrow("> x")).toMatchObject([{ start: 0, end: 1 }]);
  });
});

test("a user's pattern is not changed", () => {
  const name = Object.assign(/^[a-z]/g, { lastIndex: 5 });
  expect(kinds(lexer({ name }), "ab")).toBe("name name");
  expect(name.lastIndex).toBe(5);
});

test.each([
  [() => token("nmae"), 'the lexer has no rule "nmae"'],
  [() => token("toString"), 'the lexer has no rule "toString"'],
  [() => lexer(rules, { skip: ["space"] }), 'the lexer has no rule "space"'],
  [() => lexer(rules, { skip: uint(8) }), "lexer needs a parser of text as skip"],
  [() => lexer({ a: "" }), `the lexer's rule "a" matches empty text, so it would loop for ever`],
  [() => lexer({ a: /a*/ }), `the lexer's rule "a" matches empty text, so it would loop for ever`],
  [() => lexer({ a: 1 }), `the lexer's rule "a" must be a string or a RegExp`],
  [() => lexer(null), "lexer needs an object of rules"],
])("%# a mistake is refused at once", (make, message) => {
  expect(make).toThrow(mistake(message));
});
