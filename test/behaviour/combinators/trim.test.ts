import { describe, expect, test } from "@jest/globals";
import { alt, integer, lazy, letter, lookahead, regexp, seq, take, trivia } from "pipeparse";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { trace } from "pipeparse/inspect";
import { error, refuses, value } from "../../support/verdict.js";
import { expectExact } from "../stream/support.js";

const token = C.lexeme(trivia({ line: "#" }));
const range = ({ start, end }) => [start.offset, end.offset];
const trimmed = C.mapSpan((_, span) => range(span), { trim: true });
const binding = seq(token(letter()), token("="), token(integer()));

describe("a trimmed span", () => {
  test("ends with the last token", () => {
    const input = "a = 1  # note\n\n";
    expect(value(binding.pipe(trimmed), input)).toEqual([0, 5]);
    expect(range(value(binding.pipe(C.mark({ trim: true })), input))).toEqual([0, 5]);
    expect(range(value(binding.pipe(C.node("Binding", { trim: true })), input))).toEqual([0, 5]);
    expect(value(binding.pipe(C.text({ trim: true })), input)).toBe("a = 1");
    expect(range(value(binding.pipe(C.mark()), input))).toEqual([0, input.length]);
  });

  test.each([
    [
      "an option that was given up",
      seq(token("a"), seq(token("b"), "c").pipe(C.optional())),
      "a b x",
      [0, 1],
    ],
    ["a lookahead", seq(token("a"), lookahead(token("b"))), "a b ", [0, 1]],
    ["space that an abandoned token skipped", alt(seq(token("a"), "b"), /a */), "a  x", [0, 3]],
    ["a token's own space", token(/a */), "a  #", [0, 3]],
    ["two kinds of space", C.lexeme(/_*/)(token("a")), "a __", [0, 1]],
    ["a separator that was left unread", token("a").pipe(C.sepBy(token(","))), "a , a , x", [0, 5]],
    ["only space", token(""), "  ", [0, 0]],
    [
      "a compiled part",
      token("a").pipe(C.and(token("b").pipe(C.skip("!"), C.optional())), compile()),
      "a b x",
      [0, 1],
    ],
    ["a made part", letter().pipe(C.chain(token)), "aa  ", [0, 2]],
    ["the space of an inner input", take(3).pipe(C.reparse(token("a"))), "a  ", [0, 3]],
  ])("is right after %s", (_, parser, input, span) => {
    expect(value(parser.pipe(trimmed), input, { prefix: true })).toEqual(span);
  });

  test("is right on a memo that ran before, and on left recursion", () => {
    const once = token("a").pipe(C.memo());
    expect(value(alt(seq(once, "!"), once.pipe(trimmed)), "a  ")).toEqual([0, 1]);
    const sum = alt(
      seq(
        lazy(() => sum),
        token("+"),
        token("1"),
      ).pipe(trimmed),
      token("1"),
    ).pipe(C.memo());
    expect(value(sum, "1 + 1 + 1  ")).toEqual([0, 9]);
  });

  test("is the same in a stream and in a trace", async () => {
    const whole = await expectExact(binding.pipe(trimmed), "a = 1 # x\nb=22  c = 3");
    expect(whole.value).toEqual([
      [0, 5],
      [10, 14],
      [16, 21],
    ]);
    expect(trace(binding.pipe(trimmed), "a = 1 ").result.value).toEqual([0, 5]);
  });
});

test("precedence gives each operator's value its span, parentheses included", () => {
  const list = (...parts) => parts;
  const expression = lazy(() =>
    alt(token(letter()), expression.pipe(C.between(token("("), token(")")))).pipe(
      C.precedence(
        [
          [C.postfix(token("!"), list)],
          [C.prefix(token("-"), list)],
          [C.infixLeft(token("*"), list)],
          [C.infixLeft(token("+"), list)],
        ],
        { mapSpan: (parts, span) => ({ parts, at: range(span) }) },
      ),
    ),
  );
  expect(value(expression, "(a + b) * c # x")).toEqual({
    parts: [{ parts: ["a", "+", "b"], at: [1, 6] }, "*", "c"],
    at: [0, 11],
  });
  expect(value(expression, "- (a) ! ")).toEqual({
    parts: ["-", { parts: ["a", "!"], at: [2, 7] }],
    at: [0, 7],
  });
  expect(value(expression, "a ")).toBe("a");
});

describe("trivia's space", () => {
  test.each([/[\s,]/, /\s|,/, /[\p{White_Space},]/u, /[\s,]+/])("may be %s", (space) => {
    const word = C.lexeme(trivia({ space, line: "#" }))(regexp(/\w+/));
    expect(value(word.pipe(C.many()), "a, b ,, #c\n,d,")).toEqual(["a", "b", "d"]);
    expect(value(C.lexeme(trivia({ space }))(letter()).pipe(C.many()), "a, b")).toEqual(["a", "b"]);
  });

  test("replaces whitespace, and yields to newlines: false", () => {
    expect(error(seq("a", trivia({ space: /_/ }), "b"), "a_ b")).toBe(
      '2-3 expected "b", found " "',
    );
    expect(error(seq("a", trivia({ space: /[\s,]/, newlines: false }), "b"), "a,\nb")).toBe(
      '2-3 expected "b", found "\\n"',
    );
  });

  test.each([" ", /\s*/])("may not be %s", (space) =>
    refuses(() => trivia({ space }), "one character"),
  );
});
