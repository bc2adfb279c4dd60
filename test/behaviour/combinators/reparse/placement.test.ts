import {
  alt,
  digit,
  fail,
  integer,
  letter,
  position,
  quoted,
  regexp,
  rest,
  seq,
  string,
  succeed,
  take,
} from "pipeparse";
import { anyByte, byte, encoded, restBytes, takeBytes } from "pipeparse/binary";
import {
  between,
  context,
  many,
  map,
  mapSpan,
  mark,
  must,
  next,
  optional,
  reparse,
  skip,
  text,
  times,
  to,
} from "pipeparse/combinators";
import { anyItem, item, lexer } from "pipeparse/tokens";
import { errorOf, hex } from "../../../support/inputs.js";

const { tokenize, token } = lexer({ name: /[a-z]+/, number: /\d+/, "<=": "<=" }, { skip: /\s+/ });
const range = mapSpan((_, { start, end }) => [start.offset, end.offset]);
const refused = must(() => false, "refused");
const after = (first, parser) => seq(first, parser).pipe(map(([, value]) => value));

describe("the matched text", () => {
  const field = (inner) => after("#\n", take(3).pipe(reparse(inner), skip(rest())));

  test("gives spans with the outer lines and source", () => {
    expect(
      field(after("a", rest().pipe(mark()))).parseOrThrow("#\na\nbc", { source: "f" }),
    ).toEqual({
      value: "\nb",
      start: { offset: 3, line: 2, column: 2 },
      end: { offset: 5, line: 3, column: 2 },
      source: "f",
    });
  });

  test("must be read whole, and is all that can be found", () => {
    expect(errorOf(field(integer()), "#\n1abcd")).toBe('3-5 expected end of input, found "ab"');
    expect(errorOf(field(digit().pipe(times(4))), "#\n1234")).toBe(
      "5-5 expected digit, found end of input",
    );
  });

  test("shows the delimiter that ends it", () => {
    expect(errorOf(field(seq(integer(), "px")), "#\n123;a")).toBe('5-6 expected "px", found ";"');
  });

  test("places a rejection, and keeps contexts from both sides", () => {
    const parser = field(after("a", digit().pipe(refused, context("inner")))).pipe(
      context("outer"),
    );
    expect(errorOf(parser, "#\na1b")).toBe("3-4 refused");
    expect(parser.parse("#\na1b").error.context).toEqual(["outer", "inner"]);
  });

  test("keeps a U+FEFF at its start", () => {
    expect(field(rest()).parseOrThrow("#\n\ufeffab")).toBe("\ufeffab");
  });

  test("nests, down to tokens", () => {
    const nested = (inner) =>
      after(
        "#",
        rest().pipe(reparse(after("#", rest().pipe(reparse(tokenize.pipe(reparse(inner))))))),
      );
    expect(nested(token("name").pipe(range, many())).parseOrThrow("## a bc")).toEqual([
      [3, 4],
      [5, 7],
    ]);
    expect(errorOf(nested(token("name")), "## <= a")).toBe('3-5 expected name, found "<="');
  });
});

describe("any other value", () => {
  const inQuotes = (inner) => after(" ", quoted().pipe(reparse(inner)));

  test("has errors and spans on all of its match", () => {
    expect(errorOf(inQuotes(seq("a", digit())), ' "a\\u0062"')).toBe(
      '1-10 expected digit, found "b"',
    );
    expect(errorOf(inQuotes(digit()), ' ""')).toBe("1-3 expected digit, found end of input");
    expect(errorOf(inQuotes(letter().pipe(refused)), ' "ab"')).toBe("1-5 refused");
    expect(inQuotes(letter().pipe(range, many())).parseOrThrow(' "ab"')).toEqual([
      [1, 5],
      [1, 5],
    ]);
    expect(inQuotes(digit()).parse(' "x"').error).toMatchObject({
      expected: ["digit"],
      found: '"x"',
    });
  });

  test("outranks an alternative that failed inside the match", () => {
    const parser = alt(seq(' "a', "!"), inQuotes(digit()));
    expect(errorOf(parser, ' "ab"')).toBe('1-5 expected digit, found "ab"');
  });

  test("includes decoded bytes, copied bytes, and text of the same length", () => {
    expect(errorOf(after(byte(0), encoded(2).pipe(reparse(integer()))), hex("00 3178"))).toBe(
      '1-3 expected end of input, found "x"',
    );
    const copy = restBytes().pipe(map((view) => hex("0102").subarray(0, view.length)));
    expect(errorOf(copy.pipe(reparse(byte(1))), hex("0102"))).toBe(
      "0-2 expected end of input, found 0x02",
    );
    expect(errorOf(rest().pipe(to("1y"), reparse(integer())), "1x")).toBe(
      '0-2 expected end of input, found "y"',
    );
  });

  test("includes the text of a token", () => {
    const inner = token("number").pipe(
      map(({ text }) => text),
      reparse("1"),
    );
    expect(errorOf(tokenize.pipe(reparse(after(token("name"), inner))), "a 12 ")).toBe(
      '2-4 expected end of input, found "2"',
    );
  });
});

describe("a view of the bytes", () => {
  test("is placed wherever it lies in the match", () => {
    const framed = (inner) => takeBytes(2).pipe(between(byte(0)), reparse(inner));
    expect(framed(anyByte().pipe(range, many())).parseOrThrow(hex("00 0102 00"))).toEqual([
      [1, 2],
      [2, 3],
    ]);
    expect(errorOf(framed(byte(1)), hex("00 0102 00"))).toBe(
      "2-3 expected end of input, found 0x02",
    );
  });

  test.each([
    ["before", 0],
    ["after", 2],
  ])("is not, if it reaches %s the match", (_, start) => {
    const input = hex("01020304");
    const parser = takeBytes(2).pipe(
      map(() => input.subarray(start, start + 2)),
      reparse(fail("x")),
      between(anyByte()),
    );
    expect(errorOf(parser, input)).toMatch(/^1-3 /);
  });
});

describe("tokens", () => {
  const onTokens = (inner) => tokenize.pipe(reparse(inner));

  test("give spans without the space around them", () => {
    const parser = onTokens(
      seq(token("name").pipe(many(), range), succeed(0).pipe(range), token("<="), position()),
    );
    expect(parser.parseOrThrow(" a b  <= ")).toMatchObject([[1, 4], [6, 6], {}, { offset: 9 }]);
    expect(errorOf(onTokens(token("name").pipe(many(), refused)), " a b  <=")).toBe("1-4 refused");
    expect(errorOf(onTokens(succeed(0).pipe(refused)), "  a")).toBe("2-2 refused");
  });

  test("rank an error at its token's start, and a rejection at its token's end", () => {
    const against = (text, inner) => errorOf(alt(seq(text, "!"), onTokens(inner)), "ab  cd");
    expect(against("ab ", token("name"))).toBe('4-6 expected end of input, found "cd"');
    expect(against("ab  c", token("name"))).toBe('5-6 expected "!", found "d"');
    expect(against("ab", token("name").pipe(refused))).toBe("0-2 refused");
    expect(against("ab ", token("name").pipe(refused))).toBe('3-4 expected "!", found " "');
  });

  test("may be filtered, or made by mark", () => {
    const names = tokenize.pipe(map((tokens) => tokens.filter(({ kind }) => kind !== "<=")));
    expect(errorOf(names.pipe(reparse(token("name"))), "a <= 12")).toBe(
      '5-7 expected end of input, found "12"',
    );
    const marked = regexp(/[^ )]+/).pipe(mark(), skip(/ */), many(), between("(", ")"));
    const plus = item(({ value }) => value === "+", "plus");
    expect(errorOf(marked.pipe(reparse(plus.pipe(many()))), "(+ a-b)")).toBe(
      '3-6 expected end of input or plus, found "a-b"',
    );
  });

  test("may take no room", () => {
    const inserted = tokenize.pipe(
      map((tokens) => [...tokens, { kind: "<=", text: ";", start: 1, end: 1 }]),
    );
    expect(errorOf(inserted.pipe(reparse(token("name"))), "a ")).toBe(
      '1-1 expected end of input, found ";"',
    );
  });

  test.each([
    ["out of order", (tokens) => tokens.reverse()],
    ["before the match", (tokens) => tokens.map((each) => ({ ...each, start: 0 }))],
    ["past the match", (tokens) => tokens.map((each) => ({ ...each, end: 99 }))],
    ["inside out", (tokens) => tokens.map((each) => ({ ...each, end: 0 }))],
    ["without offsets", (tokens) => tokens.map(({ kind }) => ({ kind }))],
    ["null", (tokens) => tokens.map(() => null)],
  ])("that are %s fall back on the whole match", (_, change) => {
    const parser = string("#").pipe(
      optional(),
      next(tokenize.pipe(map(change), reparse(anyItem()))),
    );
    expect(errorOf(parser, "#a b")).toMatch(/^1-4 expected end of input/);
  });
});

describe("items", () => {
  const zero = item((value) => value === 0, "zero");

  test("that come from the input are placed on it", () => {
    const three = anyItem().pipe(times(3));
    expect(
      errorOf(after(zero, three.pipe(text(), reparse(zero.pipe(many())))), [0, 0, NaN, 0]),
    ).toBe("2-3 expected end of input or zero, found NaN");
    expect(
      errorOf(
        three.pipe(
          map((all) => all.slice(1)),
          reparse(zero),
        ),
        [7, 0, 8],
      ),
    ).toBe("2-3 expected end of input, found 8");
  });

  test("of a nested array are placed on that array", () => {
    const nested = item(Array.isArray, "list").pipe(reparse(zero));
    expect(errorOf(seq(zero, nested, zero), [0, [0, 5], 0])).toBe(
      "1-2 expected end of input, found 5",
    );
  });

  test("that are a run of tokens still point into the text", () => {
    const pair = anyItem().pipe(times(2), reparse(seq(token("name"), token("number"))));
    expect(errorOf(tokenize.pipe(reparse(pair.pipe(many()))), "a 1 b <= c")).toBe(
      '6-8 expected number, found "<="',
    );
  });
});
