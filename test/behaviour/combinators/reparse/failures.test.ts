import {
  abort,
  alt,
  digit,
  eof,
  lazy,
  letter,
  newline,
  quoted,
  regexp,
  rest,
  seq,
  skipUntil,
  string,
  succeed,
  take,
  variable,
} from "pipeparse";
import { byte, restBytes } from "pipeparse/binary";
import {
  attempt,
  between,
  block,
  many,
  many1,
  map,
  named,
  next,
  reparse,
  required,
  skip,
  text,
  to,
} from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { errorOf, hex, mistake } from "../../../support/inputs.js";

const { tokenize, token } = lexer({ a: "a", b: "b", "(": "(", ")": ")" }, { skip: " " });

describe.each([
  ["text", rest(), string("a"), "ab", "1-2"],
  ["bytes", restBytes(), byte(1), hex("0102"), "1-2"],
  ["tokens", tokenize, token("a"), "a b", "2-3"],
  ["a changed value", quoted(), string("a"), '"ab"', "0-4"],
])("in %s", (_, first, a, input, place) => {
  const or = (inner, ...steps) =>
    alt(first.pipe(reparse(a.pipe(next(inner))), ...steps), first.pipe(to("other")));

  test("an ordinary failure is backtracked from", () => {
    expect(or(a).parseOrThrow(input)).toBe("other");
  });

  test("a committed one is not, short of an attempt", () => {
    expect(errorOf(or(a.pipe(required())), input)).toMatch(place + " expected");
    expect(or(a.pipe(required()), attempt()).parseOrThrow(input)).toBe("other");
  });

  test("an abort ends the run", () => {
    expect(errorOf(or(abort("stop"), attempt()), input)).toBe(place + " stop");
  });

  test("the depth limit counts rules on both sides", () => {
    const inner = lazy(() => lazy(() => abort("deep enough")));
    const parser = lazy(() => or(inner));
    expect(parser.parse(input, { maxDepth: 2 }).error.kind).toBe("limit");
    expect(errorOf(parser, input, { maxDepth: 2 })).toBe(place + " nested too deeply");
    expect(errorOf(parser, input, { maxDepth: 3 })).toBe(place + " deep enough");
  });

  test("a mistake in the grammar is thrown, with its rule", () => {
    const message = "in rule Loop: a repeated parser matched nothing";
    expect(() => or(succeed(0).pipe(many(), named("Loop"))).parse(input)).toThrow(
      mistake(expect.stringContaining(message)),
    );
    const left = lazy(() => seq(left, a));
    expect(() => or(left).parse(input)).toThrow("left recursion");
  });

  test("variables go in, come out, and are restored by backtracking", () => {
    const count = variable(0);
    const step = count.update((value) => value + 1);
    const read = seq(step, first.pipe(reparse(step.pipe(skip(skipUntil(eof()))))), count.get());
    expect(read.parseOrThrow(input)).toEqual([1, 2, 2]);
    expect(or(seq(step, a)).pipe(next(count.get())).parseOrThrow(input)).toBe(0);
  });
});

test("a stack overflow is a limit", () => {
  const nested = lazy(() => alt(token("a"), nested.pipe(between(token("("), token(")")))));
  const { error } = tokenize
    .pipe(reparse(nested))
    .parse("(".repeat(200_000), { maxDepth: Infinity });
  expect(error.kind).toBe("limit");
  expect(error.span.start.offset).toBeGreaterThan(100);
});

test("a value that is reparsed for ever is a limit", () => {
  const again = lazy(() => rest().pipe(reparse(again)));
  expect(again.parse("a").error.kind).toBe("limit");
});

test("the first parser's own failure stands", () => {
  expect(errorOf(take(3).pipe(reparse(digit())), "a")).toBe('0-1 expected 3 characters, found "a"');
});

test("what the first parser expected is forgotten, but not what came before", () => {
  const word = letter().pipe(many1(), text());
  expect(errorOf(word.pipe(reparse(digit())), "ab")).toBe('0-2 expected digit, found "ab"');
  expect(errorOf(seq(word.pipe(reparse("ab")), "!"), "ab?")).toBe('2-3 expected "!", found "?"');
  expect(errorOf(alt("!", word.pipe(reparse(digit()))), "ab")).toBe(
    '0-2 expected "!" or digit, found "ab"',
  );
  expect(errorOf(alt(seq("ab", "!"), word.pipe(reparse(digit()))), "ab")).toBe(
    '2-2 expected "!", found end of input',
  );
});

test("callbacks run even where the value is dropped, and what they throw passes through", () => {
  const error = new Error("mine");
  const throwing = rest().pipe(
    map(() => {
      throw error;
    }),
  );
  expect(() => rest().pipe(reparse(throwing), next(eof())).parse("a")).toThrow(error);
});

test("a value of the wrong kind is a TypeError", () => {
  expect(() =>
    rest()
      .pipe(reparse(byte(1)))
      .parse("a"),
  ).toThrow("must be a Uint8Array");
  expect(() => succeed(1).pipe(reparse(eof())).parse("")).toThrow("must be a string");
});

test("a block in the value owes nothing to a block around it", () => {
  const embedded = quoted().pipe(reparse(letter().pipe(block())));
  const parser = regexp(/list:/).pipe(next(embedded.pipe(block())), skip(newline().pipe(many())));
  expect(parser.parseOrThrow('list:\n  "a\\nb"\n  "c"')).toEqual([["a", "b"], ["c"]]);
});

test("an error under hundreds of nested values is placed exactly", () => {
  const nested = lazy(() => alt("x", string("(").pipe(next(rest().pipe(reparse(nested))))));
  expect(errorOf(nested, "(".repeat(500) + "y")).toBe('500-501 expected "(" or "x", found "y"');
});
