import { inspect } from "node:util";
import { describe, expect, jest, test } from "@jest/globals";
import {
  abort,
  alt,
  anyChar,
  createLanguage,
  custom,
  digit,
  eof,
  fail,
  generate,
  ignore,
  integer,
  lazy,
  letter,
  lookahead,
  not,
  position,
  seq,
  seqObj,
  string,
  succeed,
  take,
} from "pipeparse";
import { between, join, many, next, sepBy, skip, to } from "pipeparse/combinators";
import { error, refuses, split, value } from "../../support/verdict.js";

test.each([[""], [new Uint8Array()], [[]]])("the basic parsers suit %p", (input) => {
  expect(value(seq(succeed(1), eof(), position()), input)).toEqual([
    1,
    undefined,
    { offset: 0, line: 1, column: 1 },
  ]);
  expect(error(fail("more"), input)).toBe("0-0 expected more, found end of input");
  expect(error(abort("stop"), input)).toBe("0-0 stop");
});

describe("seq and seqObj", () => {
  test("give a tuple of the parts that are not ignored, and flatten nothing", () => {
    expect(value(seq(), "")).toStrictEqual([]);
    expect(value(seq(ignore("a")), "a")).toStrictEqual([]);
    expect(value(seq(ignore(seq("a", "b")), /c/), "abc")).toStrictEqual(["c"]);
    expect(value(seq(seq("a", ignore("b")), seq(), "c", eof()), "abc")).toStrictEqual([
      ["a"],
      [],
      "c",
      undefined,
    ]);
    expect(
      value(seq(letter().pipe(between("(", ")")), string("=").pipe(next(digit()))), "(a)=1"),
    ).toEqual(["a", "1"]);
  });

  test("take any number of parts, nested to any depth", () => {
    const letters = [..."abcde".repeat(20)];
    expect(value(seq(...letters), letters.join(""))).toEqual(letters);
    const wrapped = digit().pipe(...Array(40).fill(between("(", ")")));
    expect(value(seq(wrapped, "!"), `${"(".repeat(40)}7${")".repeat(40)}!`)).toEqual(["7", "!"]);
  });

  test("are made quickly from a part that is shared many times over", () => {
    const doubled = string("a").pipe(...Array(60).fill((part) => part.pipe(skip(part))));
    expect(error(doubled, "aab")).toBe('2-3 expected "a", found "b"');
  });

  test("give an object of the named parts, each an own property", () => {
    const parser = seqObj("(", ["b", digit()], /,/, ["__proto__", seq("x")], ["toString", eof()]);
    const object = value(parser, "(1,x");
    expect(Object.entries(object)).toEqual([
      ["b", "1"],
      ["__proto__", ["x"]],
      ["toString", undefined],
    ]);
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expect(error(parser, "(1;")).toBe('2-3 expected /,/, found ";"');
    expect(value(seqObj("a"), "a")).toEqual({});
  });

  test("give a plain object of only its own keys, however many those are", () => {
    for (let count = 0; count <= 20; count++) {
      for (const prefix of ["a", "b"]) {
        const entries = Array.from({ length: count }, (_, index) => [prefix + index, "7"]);
        const parser = seqObj(...entries.map(([key]) => [key, digit()]));
        const object = value(parser, "7".repeat(count));
        expect(Reflect.ownKeys(object)).toEqual(entries.map(([key]) => key));
        expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
        expect(inspect(object)).toBe(inspect(Object.fromEntries(entries)));
      }
    }
  });

  test("give the same object however often they have run", () => {
    const entries = Array.from({ length: 50 }, (_, index) => [`key${index}`, String(index % 10)]);
    entries[3][0] = "__proto__";
    const parser = seqObj(...entries.map(([key]) => [key, digit()]));
    for (let run = 0; run < 600; run++)
      expect(Object.entries(value(parser, "0123456789".repeat(5)))).toEqual(entries);
  });
});

describe("alt", () => {
  test("takes the first that matches, not the longest", () => {
    expect(split(alt("a", "ab"), "ab")).toEqual(["a", "b"]);
    expect(value(alt(seq("a", "b"), seq("a", "c")), "ac")).toEqual(["a", "c"]);
  });

  test("picks by any first character", () => {
    const parser = alt(
      "ÿ",
      "Ā",
      "😀",
      /\d/,
      seq(not("b"), /[a-c]/).pipe(to("!")),
      anyChar().pipe(to("?")),
    );
    expect(value(parser.pipe(many(), join()), "ÿĀ😀1ab\0ÿ")).toBe("ÿĀ😀1!??ÿ");
    expect(value(seq("a", alt("b", /(?<=a)/)), "a")).toEqual(["a", ""]);
  });
});

test("lookahead and not consume nothing", () => {
  expect(split(lookahead(/a+/), "aab")).toEqual(["aa", "aab"]);
  expect(value(lookahead(eof()), "")).toBeUndefined();
  expect(split(not("b"), "a")).toEqual([undefined, "a"]);
  expect(error(not(""), "a")).toBe('0-1 unexpected "a"');
});

describe("rules", () => {
  test("lazy asks for its parser once, on first use", () => {
    const make = jest.fn(() => /a/);
    const parser = lazy(make).pipe(many());
    expect(make).not.toHaveBeenCalled();
    expect(value(parser, "aa")).toEqual(["a", "a"]);
    expect(make).toHaveBeenCalledTimes(1);
  });

  test("a language's rules refer to each other, in any order", () => {
    const language = createLanguage({
      List: (r) => r.Item.pipe(sepBy(r.Comma), between("[", "]")),
      Item: ({ List }) => alt(integer(), List),
      Comma: () => ",",
    });
    expect(Object.keys(language)).toEqual(["List", "Item", "Comma"]);
    expect(Object.isFrozen(language)).toBe(true);
    expect(value(language.Item, "[1,[2,[]]]")).toEqual([1, [2, []]]);
    expect(error(language.List, "[1,x")).toBe('3-4 expected "[" or integer, found "x"');
  });

  test("what a rule's function throws passes through", () => {
    const { A } = createLanguage({ A: () => JSON.parse("{") });
    expect(() => A.parse("a")).toThrow(expect.objectContaining({ name: "SyntaxError" }));
  });
});

describe("generate", () => {
  test("starts afresh each time, and yields what it returns", () => {
    const counted = generate(function* () {
      const length = yield* integer();
      yield* string(":");
      return yield* take(length);
    });
    expect(value(counted.pipe(many()), "2:ab1:c")).toEqual(["ab", "c"]);
    expect(error(counted, "2;")).toBe('1-2 expected ":", found ";"');
    expect(value(alt(counted, "2;"), "2;")).toBe("2;");
  });

  test("consumes nothing if it runs no parser", () => {
    const idle = generate(function* () {
      return yield* [];
    });
    expect(split(alt(seq("a", "b"), idle), "a")).toEqual([undefined, "a"]);
  });

  test("stops at a failure, and runs finally blocks", () => {
    const events = [];
    generate(function* () {
      try {
        yield* digit();
        events.push("went on");
      } finally {
        events.push("closed");
      }
    }).parse("x");
    expect(events).toEqual(["closed"]);
  });
});

describe("custom", () => {
  test("reads the raw input, of any kind", () => {
    const all = custom((input, offset) => ({ value: [input, offset], end: input.length }));
    for (const input of ["ab", Uint8Array.of(1, 2), [1, 2]])
      expect(value(all, input, { start: 1 })).toEqual([input, 1]);
  });

  test("fails like any primitive", () => {
    expect(
      error(
        alt(
          "a",
          custom(() => ({ expected: "b" })),
        ),
        "x",
      ),
    ).toBe('0-1 expected "a" or b, found "x"');
    expect(
      error(
        custom(() => ({ expected: ["c", "b"] })),
        "x",
      ),
    ).toBe('0-1 expected b or c, found "x"');
  });

  test.each([undefined, {}, { end: 0 }, { end: 3 }, { end: 1.5 }])(
    "may not return %j",
    (result) => {
      refuses(
        () =>
          seq(
            "a",
            custom(() => result),
          ).parse("ab"),
        "custom",
      );
    },
  );
});
