import {
  abort,
  alt,
  custom,
  eof,
  integer,
  keyword,
  lazy,
  optWhitespace,
  position,
  quoted,
  regexp,
  rest,
  seq,
  string,
  take,
  variable,
} from "pipeparse";
import { ascii, byte, lengthPrefixed, restBytes, takeBytes, uint } from "pipeparse/binary";
import {
  block,
  lexeme,
  many,
  map,
  mark,
  next,
  recover,
  reparse,
  sepBy,
  skip,
  store,
  times,
  warnUnless,
} from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { errorOf, mistake } from "../../support/inputs.js";
import { outcome } from "../../support/outcome.js";
import { chunksOf, expectExact, stream } from "../stream/support.js";

const bytesOf = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const allCodes = String.fromCharCode(...Array(256).keys());

test("each byte is the character of its code", () => {
  for (const text of [
    allCodes,
    allCodes.repeat(40),
    "\xef\xbb\xbfa",
    "\xc3\xa9".repeat(40),
    "\x80",
  ]) {
    expect(ascii(/[^]*/).parseOrThrow(bytesOf(text))).toBe(text);
    expect(ascii(rest()).parseOrThrow(bytesOf(text))).toBe(text);
  }
  expect(ascii("é").parseOrThrow(Uint8Array.of(0xe9))).toBe("é");
  expect(ascii("€").parse(Uint8Array.of(0x80)).ok).toBe(false);
});

describe("any parser of text reads as it does on text", () => {
  const { tokenize, token } = lexer({ word: /\w+/ }, { skip: /\s+/ });
  const nested = lazy(() => seq("(", nested.pipe(many()), ")"));
  const toEnd = custom((input, offset) => ({ value: input.slice(offset), end: input.length }));

  test.each([
    [integer().pipe(sepBy(",")), "12345,".repeat(3000) + "6"],
    [quoted(), `"${"a\\n".repeat(2000)}"`],
    [regexp(/(\w+?)=\1/, 1), "ab".repeat(300) + "=" + "ab".repeat(300)],
    [take(integer().pipe(skip(":"))), "900:" + "x".repeat(900)],
    [keyword("if", { ignoreCase: true }).pipe(lexeme(optWhitespace()), many()), "If ".repeat(500)],
    [regexp(/\w+/).pipe(block()), "one\ntwo\n".repeat(200)],
    [tokenize.pipe(reparse(token("word").pipe(many()))), "a bc ".repeat(300)],
    [nested, "(".repeat(200) + ")".repeat(200)],
    [seq("a", toEnd, eof()), "a" + "b".repeat(5000)],
  ])("%#", (parser, input) => {
    const expected = parser.parse(input, { prefix: true });
    expect(expected.ok).toBe(true);
    expect(ascii(parser).parse(bytesOf(input), { prefix: true })).toEqual(expected);
  });
});

test("many short reads cross the edges of the text that is made", () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => index * 7919);
  const input = bytesOf(numbers.map((n) => n + "\xff").join(""));
  for (const number of [integer(), lazy(() => integer())])
    expect(
      ascii(number)
        .pipe(skip(byte(0xff)), many())
        .parseOrThrow(input),
    ).toEqual(numbers);
});

test("positions and errors are those of the bytes", () => {
  const far = (parser) => takeBytes(1000).pipe(next(ascii(parser)));
  const after = (text) => bytesOf("\n".repeat(1000) + text);
  expect(far(position()).parseOrThrow(after(""))).toEqual({ offset: 1000, line: 1, column: 1001 });
  expect(far(regexp(/a/, { groups: true })).parseOrThrow(after("a")).index).toBe(1000);
  expect(errorOf(far(seq("a", integer())), after("ax"))).toBe(
    "1001-1002 expected integer, found 0x78",
  );
  expect(errorOf(far(integer()), after("9".repeat(20)))).toBe(
    "1000-1020 integer is too large to hold exactly",
  );
  expect(errorOf(far(abort("no")).pipe(many()), after("a"))).toBe("1000-1001 no");
  const choices = alt(ascii("GET"), ascii(/\d/), byte(0)).pipe(many());
  expect(errorOf(choices, bytesOf("GET1GET?"))).toBe(
    '7-8 expected "GET", /\\d/, 0x00 or end of input, found 0x3f',
  );
});

test("a field is all of its text", () => {
  const field = (parser) => ascii(parser).pipe(lengthPrefixed(uint(8)), many());
  expect(field(/\d+$/).parseOrThrow(bytesOf("\x0212\x013"))).toEqual(["12", "3"]);
  expect(errorOf(field(seq("a", "b")), bytesOf("\x01ab"))).toBe(
    '2-2 expected "b", found end of field',
  );
});

test("variables, warnings, trimmed spans and recovery pass through", () => {
  const size = variable(0);
  const sized = ascii(
    integer().pipe(
      store(size),
      warnUnless((n) => n > 5, "small"),
    ),
  ).pipe(next(takeBytes(size.get())));
  expect(sized.parse(bytesOf("1a"))).toMatchObject({
    value: bytesOf("a"),
    warnings: [{ message: "small" }],
  });
  const token = ascii(string("a").pipe(lexeme(optWhitespace()))).pipe(mark({ trim: true }));
  expect(
    takeBytes(900)
      .pipe(next(token))
      .parseOrThrow(bytesOf("a".repeat(901) + "  ")).end.offset,
  ).toBe(901);
  const items = ascii(
    integer().pipe(
      skip(";"),
      recover(/[^;]*;/, () => null),
    ),
  ).pipe(times(402));
  expect(outcome(items, bytesOf("x;" + "1;".repeat(400) + "y;"))).toEqual({
    errors: ["0: expected integer, found 0x78", "802: expected integer, found 0x79"],
    recovered: [null, ...Array(400).fill(1), null],
  });
});

test("a parse from an offset makes text of only the bytes near it", () => {
  let viewed = 0;
  class Watched extends Uint8Array {
    subarray(start, end) {
      viewed += end - start;
      return new Uint8Array(this.buffer).subarray(start, end);
    }
  }
  const input = new Watched(1e6).fill(0x61);
  expect(ascii(/a(?=a)/).parseOrThrow(input, { start: 500_000, prefix: true })).toBe("a");
  expect(viewed).toBeLessThan(1000);
});

describe("in a stream", () => {
  const item = seq(ascii(alt(keyword("ab"), quoted(), integer(), /\r\n?/)), ascii(" "));

  test.each(['ab 12 "a b" \r\n \r ', "ab abc ", '12 "a', "12 1x"])("%j", async (input) => {
    await expectExact(item, bytesOf(input));
  });

  test("a long item", async () => {
    const input = bytesOf(`"${"a".repeat(3000)}" 1 `.repeat(3));
    expect((await expectExact(item, input, [chunksOf(input, 700)])).ok).toBe(true);
  });

  test("custom is refused, except in a field", async () => {
    const all = ascii(custom((input) => ({ value: input, end: input.length })));
    expect(() => stream(all, [])).toThrow(mistake("custom cannot be used in a stream"));
    expect(
      (await expectExact(all.pipe(lengthPrefixed(uint(8))), bytesOf("\x02ab\x01c"))).value,
    ).toEqual(["ab", "c"]);
  });
});

test("it needs a parser of text", () => {
  expect(() => ascii(restBytes())).toThrow(mistake("ascii needs a parser of text"));
});

test("a recovery acts on text that was rewritten inside it", () => {
  const decoded = regexp(/%61/).pipe(map(decodeURIComponent));
  const parser = ascii(decoded.pipe(reparse(string("b").pipe(recover(rest(), () => null)))));
  expect(parser.parse(Buffer.from("%61")).recovered).toBe(null);
});
