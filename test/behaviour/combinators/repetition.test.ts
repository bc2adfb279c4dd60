import { describe, expect, test } from "@jest/globals";
import { alt, anyChar, digit, regexp, rest, seq, variable } from "pipeparse";
import {
  fold,
  many,
  many1,
  manyTill,
  next,
  sepBy,
  sepBy1,
  text,
  times,
} from "pipeparse/combinators";
import { error, refuses, split, value } from "../../support/verdict.js";

const digits = regexp(/\d*/);
const sum = fold(
  () => 0,
  (total, char) => total + Number(char),
);

describe("many, many1 and times", () => {
  test.each([
    [many(), "x", "", "x"],
    [many(), "123x", "123", "x"],
    [many({ max: 0 }), "1", "", "1"],
    [many({ max: 2 }), "123", "12", "3"],
    [many({ min: 2, max: Infinity }), "12x", "12", "x"],
    [many1(), "1x", "1", "x"],
    [times(0), "1", "", "1"],
    [times(2), "123", "12", "3"],
    [times(2n), "12", "12", ""],
  ])("case %# reads what it may", (operator, input, items, left) => {
    expect(split(digit().pipe(operator), input)).toEqual([[...items], left]);
    expect(split(digit().pipe(operator, text()), input)).toEqual([items, left]);
  });

  test("fail short of the minimum", () => {
    expect(error(digit().pipe(many1()), "x")).toBe('0-1 expected digit, found "x"');
    for (const operator of [many({ min: 2 }), times(2), times(2 ** 40)])
      expect(error(digit().pipe(operator), "1x")).toBe('1-2 expected digit, found "x"');
  });

  test("give back a round that fails part of the way", () => {
    expect(split(seq("a", "b").pipe(many()), "aba")).toEqual([[["a", "b"]], "a"]);
  });

  test("try no round past the maximum", () => {
    expect(error(digit().pipe(many({ max: 1 })), "1x")).toBe(
      '1-2 expected end of input, found "x"',
    );
  });

  test("times fails on a count that the input cannot supply", () => {
    expect(error(digit().pipe(times(-1)), "1")).toBe("0-0 a count of -1 is negative");
    expect(error(digit().pipe(times(1.5)), "1")).toBe("0-0 a count of 1.5 is not a whole number");
    expect(split(digits.pipe(times(3)), "12x")).toEqual([["12", "", ""], "x"]);
    expect(split(digits.pipe(times(4)), "12x")).toEqual([["12", "", "", ""], "x"]);
    expect(error(digits.pipe(times(2 ** 40)), "1")).toBe(
      "1-1 a count of 1099511627776 is more than the input can supply",
    );
    expect(value(alt(digits.pipe(times(2 ** 32)), "x"), "x")).toBe("x");
  });
});

describe("sepBy", () => {
  test.each([
    [undefined, "", "", ""],
    [undefined, ",1", "", ",1"],
    [undefined, "1,2", "12", ""],
    [undefined, "1,2,x", "12", ",x"],
    [{ trailing: true }, "1,2,x", "12", "x"],
    [{ trailing: true }, "1,2x", "12", "x"],
    [{ trailing: true }, "1,,", "1", ","],
    [{ trailing: true }, ",", "", ","],
    [{ max: 0 }, "1", "", "1"],
    [{ max: 2 }, "1,2,3", "12", ",3"],
    [{ max: 2, trailing: true }, "1,2,3", "12", "3"],
    [{ min: 2 }, "1,2", "12", ""],
  ])("with %j reads %j", (options, input, read, left) => {
    const items = [...read];
    const separators = input.slice(0, input.length - left.length).match(/,/g) ?? [];
    expect(split(digit().pipe(sepBy(",", options)), input)).toEqual([items, left]);
    expect(split(digit().pipe(sepBy(/,/, { ...options, keepSeparators: true })), input)).toEqual([
      { items, separators },
      left,
    ]);
  });

  test("says what was missing", () => {
    expect(error(digit().pipe(sepBy(",")), "1,x")).toBe('2-3 expected digit, found "x"');
    expect(error(digit().pipe(sepBy(",")), "1x")).toBe(
      '1-2 expected "," or end of input, found "x"',
    );
    expect(error(digit().pipe(sepBy(",", { max: 1 })), "1x")).toBe(
      '1-2 expected end of input, found "x"',
    );
    expect(error(digit().pipe(sepBy(",", { min: 2 })), "1")).toBe(
      '1-1 expected ",", found end of input',
    );
  });

  test("sepBy1 needs one item, or more on request", () => {
    expect(value(digit().pipe(sepBy1(",", { trailing: true })), "1,")).toEqual(["1"]);
    expect(error(digit().pipe(sepBy1(",")), "")).toBe("0-0 expected digit, found end of input");
    expect(error(digit().pipe(sepBy1(",", { min: 0 })), "")).toBe(
      "0-0 expected digit, found end of input",
    );
    expect(error(digit().pipe(sepBy1(",", { min: 2 })), "1")).toBe(
      '1-1 expected ",", found end of input',
    );
  });
});

test("manyTill tries the end first, and consumes it", () => {
  expect(split(anyChar().pipe(manyTill("--")), "a-b---")).toEqual([["a", "-", "b"], "-"]);
  expect(value(anyChar().pipe(manyTill(/;/)), ";")).toEqual([]);
  expect(error(digit().pipe(manyTill(";")), "1x")).toBe('1-2 expected ";" or digit, found "x"');
});

test("fold starts afresh each time", () => {
  expect(value(digit().pipe(sum, sepBy(",")), "12,,345")).toEqual([3, 0, 12]);
  const collect = fold(
    () => [],
    (all, char) => (all.unshift(char), all),
  );
  expect(value(digit().pipe(collect), "12")).toEqual(["2", "1"]);
});

describe("a round that matches nothing", () => {
  test.each([many(), many1(), sum, sepBy(""), manyTill(";")])(
    "is a mistake in unbounded repetition %#",
    (operator) => {
      refuses(() => alt(digits.pipe(operator), rest()).parse("1x"), "matched nothing");
    },
  );

  test("is kept in a bounded one", () => {
    expect(split(digits.pipe(many({ max: 3 })), "1x")).toEqual([["1", "", ""], "x"]);
    expect(split(digits.pipe(sepBy("", { max: 3 })), "1x")).toEqual([["1", "", ""], "x"]);
  });

  test("ends the repetition at the end of the input, and is kept only to reach min", () => {
    expect(value(digits.pipe(many()), "")).toEqual([]);
    expect(value(digits.pipe(many({ max: 3 })), "1")).toEqual(["1"]);
    expect(value(digits.pipe(many({ min: 3 })), "1")).toEqual(["1", "", ""]);
    expect(value(digits.pipe(sum), "1")).toBe(1);
    expect(value(digits.pipe(sepBy("")), "1")).toEqual(["1"]);
    expect(value(digits.pipe(sepBy("", { min: 2 })), "1")).toEqual(["1", ""]);
    expect(error(digits.pipe(manyTill(";")), "1")).toBe('1-1 expected ";", found end of input');
  });

  test("is not an empty item beside a separator", () => {
    expect(value(digits.pipe(sepBy(",")), "")).toEqual([""]);
    expect(value(digits.pipe(sepBy(",")), ",1,,")).toEqual(["", "1", "", ""]);
    expect(split(digits.pipe(sepBy(",")), "x")).toEqual([[""], "x"]);
  });
});

describe("the variables of a round that is given back are restored", () => {
  const count = variable(0);
  const counting = (parser) => count.update((n) => n + 1).pipe(next(parser));
  test.each([
    [counting("a").pipe(many()), "aax", 2],
    [counting(/a?/).pipe(many()), "aa", 2],
    [counting("a").pipe(sepBy(counting(","))), "a,a,x", 3],
    [counting("a").pipe(sepBy(counting(","), { trailing: true })), "a,a,x", 4],
    [counting("a").pipe(manyTill(counting(";"))), "aa;", 3],
  ])("case %#", (parser, input, expected) => {
    expect(split(parser.pipe(next(count.get())), input)[0]).toBe(expected);
  });
});
