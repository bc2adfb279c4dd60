import { describe, expect, test } from "@jest/globals";
import {
  ParseError,
  alt,
  digit,
  eof,
  generate,
  ignore,
  integer,
  isParser,
  lazy,
  lookahead,
  pipe,
  position,
  quoted,
  regexp,
  rest,
  seq,
  seqObj,
  succeed,
} from "pipeparse";
import { anyByte } from "pipeparse/binary";
import { chain, context, many, map, mark, next, sepBy, tap } from "pipeparse/combinators";
import { anyItem } from "pipeparse/tokens";
import { error, settled, value } from "../../support/verdict.js";

describe("a parser", () => {
  test("is frozen, and is not changed by its operators", () => {
    const one = digit();
    const all = one.pipe(many());
    expect([one, all, lazy(() => one), ignore(one)].every(Object.isFrozen)).toBe(true);
    expect(value(all, "12")).toEqual(["1", "2"]);
    expect(error(one, "12")).toBe('1-2 expected end of input, found "2"');
  });

  test("is no thenable, and nor is a module", async () => {
    const parser = digit();
    expect(await parser).toBe(parser);
    expect("then" in (await import("pipeparse"))).toBe(false);
    expect("then" in (await import("pipeparse/combinators"))).toBe(false);
  });

  test("is told from other values", () => {
    expect(isParser(digit())).toBe(true);
    for (const other of [undefined, null, 1, "a", /a/, {}, many(), ignore("a"), { pipeparse: 1 }])
      expect(isParser(other)).toBe(false);
  });

  test("may be run again from its own callback", () => {
    const sum = alt(
      integer(),
      quoted({ quote: "'" }).pipe(map((text) => sum.parseOrThrow(text))),
    ).pipe(
      sepBy("+"),
      map((all) => all.reduce((a, b) => a + b, 0)),
    );
    expect(value(sum, "1+'20+300'+4000")).toBe(4321);
  });

  test("keeps its place and its error when an inner run fails", () => {
    const word = regexp(/\w+;/).pipe(tap(() => word.parse("a long way off")));
    expect(error(seq(word, word, "."), "a;b;!")).toBe('4-5 expected ".", found "!"');
  });

  test("shares no value between runs", () => {
    for (const parser of [seq(), digit().pipe(many()), digit().pipe(sepBy(",")), seqObj()])
      expect(parser.parseOrThrow("")).not.toBe(parser.parseOrThrow(""));
  });
});

describe("pipe", () => {
  test("with no steps gives what it was given", () => {
    const parser = digit();
    expect(parser.pipe()).toBe(parser);
    expect(pipe()(parser)).toBe(parser);
  });

  test("applies any number of steps, left to right", () => {
    const steps = [..."abcdefghijklmnopqrstuvwxyz"].map((char) => map((text) => text + char));
    expect(value(digit().pipe(...steps), "1")).toBe("1abcdefghijklmnopqrstuvwxyz");
    expect(value(pipe(...steps)(digit()), "1")).toBe("1abcdefghijklmnopqrstuvwxyz");
  });

  test("gives each step one argument, and may end in any value", () => {
    expect(
      digit().pipe(
        (parser) => parser.parseOrThrow("1"),
        (...all) => all,
      ),
    ).toEqual(["1"]);
    expect(pipe((...all) => all)(1, 2)).toEqual([1]);
  });
});

describe("a result", () => {
  test("has nothing but its value", () => {
    expect(digit().parse("1")).toStrictEqual({ ok: true, value: "1" });
  });

  test("has its error as plain data", () => {
    const result = settled(seq("a\n", alt("b", digit())).pipe(context("pair")), "a\nxy z");
    const diagnostic = {
      kind: "syntax",
      message: 'expected "b" or digit, found "xy"',
      expected: ['"b"', "digit"],
      found: '"xy"',
      span: { start: { offset: 2, line: 2, column: 1 }, end: { offset: 4, line: 2, column: 3 } },
      context: ["pair"],
    };
    expect({ ...result }).toStrictEqual({ ok: false, error: diagnostic, errors: [diagnostic] });
    expect(result.error).toBe(result.errors[0]);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(structuredClone(result)).toEqual(result);
  });

  test("may be changed without harm to the next", () => {
    const parser = digit().pipe(context("a"));
    const first = parser.parse("x").error;
    first.expected.push("more");
    first.context.push("more");
    expect(parser.parse("x").error).toMatchObject({ expected: ["digit"], context: ["a"] });
  });

  test("becomes a ParseError in parseOrThrow", () => {
    const parser = seq("a\n b", digit());
    const { errors } = parser.parse("a\n bx");
    const message = '2:3: expected digit, found "x"';
    expect(() => parser.parseOrThrow("a\n bx")).toThrow(
      expect.objectContaining({ name: "ParseError", message, errors }),
    );
    expect(new ParseError(errors)).toBeInstanceOf(SyntaxError);
    expect(() => parser.parseOrThrow("a\n bx", { source: "a.cfg" })).toThrow("a.cfg:" + message);
  });
});

describe("options", () => {
  test("prefix lets input be left, and gives the end", () => {
    expect(digit().parse("12", { prefix: true })).toStrictEqual({ ok: true, value: "1", end: 1 });
    expect(succeed(1).parse("a", { prefix: true })).toStrictEqual({ ok: true, value: 1, end: 0 });
    expect(digit().parseOrThrow("12", { prefix: true })).toBe("1");
    expect(error(digit(), "x", { prefix: true })).toBe('0-1 expected digit, found "x"');
    expect(error(succeed(1), "a", { prefix: false })).toBe('0-1 expected end of input, found "a"');
  });

  test("start is an offset into the whole input", () => {
    expect(value(rest(), "abc", { start: 1 })).toBe("bc");
    expect(value(rest(), "abc", { start: 3 })).toBe("");
    expect(value(position(), "a\nb", { start: 3 })).toEqual({ offset: 3, line: 2, column: 2 });
    expect(digit().parse("a1b", { start: 1, prefix: true }).end).toBe(2);
  });

  test.each([-1, 4, 0.5, Infinity])("a start of %d is refused", (start) => {
    expect(() => rest().parse("abc", { start })).toThrow(RangeError);
    expect(() => rest().parse("abc", { start })).toThrow(/start/);
  });

  test("source is carried into spans, and is otherwise absent", () => {
    expect(digit().parse("x", { source: "f" }).error.span.source).toBe("f");
    expect(value(digit().pipe(mark()), "1", { source: "f" }).source).toBe("f");
    expect(Object.keys(digit().parse("x").error.span)).toEqual(["start", "end"]);
  });

  test("one byte-order mark at offset 0 is skipped, and takes no column", () => {
    expect(value(seq(position(), rest()), "\ufeffa")).toEqual([
      { offset: 1, line: 1, column: 1 },
      "a",
    ]);
    expect(value(rest(), "\ufeffa", { start: 0 })).toBe("a");
    expect(value(rest(), "\ufeff")).toBe("");
    expect(value(rest(), "\ufeff\ufeff")).toBe("\ufeff");
    expect(value(rest(), "a\ufeff", { start: 1 })).toBe("\ufeff");
    expect(value(position(), "\ufeffa\nb", { start: 4 })).toEqual({
      offset: 4,
      line: 2,
      column: 2,
    });
    expect(value(anyItem(), ["\ufeff"])).toBe("\ufeff");
  });

  test("keepBom reads it as text", () => {
    expect(value(seq(rest(), position()), "\ufeff", { keepBom: true })).toEqual([
      "\ufeff",
      { offset: 1, line: 1, column: 2 },
    ]);
    expect(error(digit(), "\ufeff1", { keepBom: true })).toBe(
      '0-1 expected digit, found "\\ufeff"',
    );
  });
});

describe("positions", () => {
  const places = (input) => {
    const all = value(seq(position(), regexp(/[^]/).pipe(next(position()), many())), input).flat();
    return all.map(({ line, column }) => `${line}:${column}`).join(" ");
  };

  test.each([
    ["", "1:1"],
    ["a\nb", "1:1 1:2 2:1 2:2"],
    ["a\rb", "1:1 1:2 2:1 2:2"],
    ["a\r\nb", "1:1 1:2 1:3 2:1 2:2"],
    ["\n\r\r\n\n", "1:1 2:1 3:1 3:2 4:1 5:1"],
    ["😀\t\u2028\f", "1:1 1:2 1:3 1:4 1:5 1:6"],
  ])("in %j are %s", (input, expected) => expect(places(input)).toBe(expected));

  test("may be asked for in any order", () => {
    const input = "ab\n".repeat(20);
    const starts = seq("a", position(), "b\n").pipe(
      map((parts) => parts[1]),
      many(),
    );
    const all = value(lookahead(rest().pipe(mark())).pipe(next(starts)), input);
    expect(all).toEqual(
      Array.from({ length: 20 }, (_, i) => ({ offset: 3 * i + 1, line: i + 1, column: 2 })),
    );
  });

  test("in bytes and arrays are on one line", () => {
    for (const input of [Uint8Array.of(10, 13), ["\n", "\n"]])
      expect(value(position(), input, { start: 2 })).toEqual({ offset: 2, line: 1, column: 3 });
  });
});

describe("the wrong kind of input is a TypeError", () => {
  const bytes = Uint8Array.of(49);
  test.each([
    ["bytes for text", digit(), bytes, /string/],
    ["an array for text", seq(eof(), "1"), ["1"], /string/],
    ["text for bytes", anyByte(), "1", /Uint8Array/],
    ["other typed arrays", anyByte(), Uint16Array.of(1), /Uint8Array/],
    ["text for items", anyItem(), "1", /array/],
    ["nothing", eof(), undefined, /string/],
    ["null", eof(), null, /string/],
    ["a number", eof(), 1, /string/],
    ["behind lazy", lazy(() => digit()), bytes, /string/],
    ["behind chain", succeed(1).pipe(chain(() => "1")), bytes, /string/],
    [
      "behind generate",
      generate(function* () {
        yield* digit();
      }),
      bytes,
      /string/,
    ],
  ])("%s", (_, parser, input, words) => {
    expect(() => parser.parse(input)).toThrow(TypeError);
    expect(() => parser.parse(input)).toThrow(words);
  });

  test("also after a rule has run on the right kind", () => {
    const parser = lazy(() => digit());
    expect(value(parser, "1")).toBe("1");
    expect(() => parser.parse(bytes)).toThrow(TypeError);
  });
});
