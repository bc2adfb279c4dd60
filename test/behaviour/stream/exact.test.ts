import * as P from "pipeparse";
import {
  bytes,
  cstring,
  lengthPrefixed,
  restBytes,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { lexer } from "pipeparse/tokens";
import { chunksOf, cutsOf, drain, expectExact, line, stream } from "./support.js";

const { alt, integer, regexp, seq, string } = P;
const word = regexp(/[a-z]+/);
const count = P.variable(0);
const { tokenize, token } = lexer({ name: /[a-z]+/, equals: "=", same: "==" }, { skip: / +/ });

describe("every cut gives the values of the whole", () => {
  test.each([
    ["numbers", P.decimal().pipe(C.skip(P.optWhitespace())), "1 -2.5 30e+2 4"],
    ["an optional tail", regexp(/a(?:bc)?|b/), "ababcab"],
    ["the longest literal", P.stringFrom("<", "<=", "<=>", "="), "<<=<=>=<"],
    ["keywords", alt(P.keyword("if", { ignoreCase: true }), word, " "), "IF iffy if"],
    ["every line break", P.anyChar().pipe(C.mark()), "a\r\nb\rc\n\r\r\n\r"],
    ["surrogates", alt(P.letter(), regexp(/./u)).pipe(C.mark()), "a𝒜😀\ud83d😀\ude00\ud83d"],
    ["a byte-order mark", P.anyChar().pipe(C.mark()), "\ufeffa\ufeff\nb"],
    ["only a byte-order mark", P.anyChar(), "\ufeff"],
    ["nothing", word, ""],
    ["an empty round at the end", regexp(/.*/).pipe(C.skip(P.endOfLine())), "a\r\n\nb"],
    ["strings", P.quoted().pipe(C.skip(P.trivia({ block: ["/*", "*/"] }))), '"\\u00e9"/***/"\\""'],
    ["variables", word.pipe(C.next(count.update((n) => n + 1)), C.skip(" ")), "a bc d "],
    ["a lookbehind", regexp(/(?<=a)b+|a|(?<!a)c/), "abbcab"],
    ["a backreference", regexp(/(\w+):\1;?/), "ab:ab;c:cd:d"],
    ["patterns made at run time", word.pipe(C.chain((w) => new RegExp(`:.*?${w};`))), "a:b;a;b:b;"],
    ["the rest", alt("a", P.rest()), "aabca"],
    ["memo", alt(word.pipe(C.memo(), C.skip("!")), P.anyChar()), "ab!cd?"],
    ["blocks", seq(word, ":", word.pipe(C.block()), P.endOfLine()), "a:\n b\n\n c\nd:\n  e"],
    ["tokens", tokenize.pipe(C.reparse(token("same").pipe(C.mark(), C.many()))), " == =="],
  ])("%s", async (_, item, input) => {
    expect((await expectExact(item, input)).ok).toBe(true);
  });

  test.each([
    ["fields", seq(uint(16), varint(), cstring()), [1, 2, 0x80, 1, 0xc3, 0xa9, 0, 3, 4, 5, 0]],
    ["frames", restBytes().pipe(lengthPrefixed(uint(8)), C.mark()), [2, 7, 8, 0, 1, 9]],
    ["literals", alt(bytes("abc"), bytes("ab"), bytes("a")), [97, 97, 98, 97, 98, 99, 97]],
  ])("bytes: %s", async (_, item, input) => {
    expect((await expectExact(item, Uint8Array.from(input))).ok).toBe(true);
  });
});

describe("every cut gives the error of the whole", () => {
  const long = regexp(/[ab]+/).pipe(C.must(() => false, "too long"));
  test.each([
    [integer().pipe(C.skip(";")), "1;2;oops;", 'expected end of input or integer, found "oops"'],
    [string("a"), "a" + "b".repeat(45), `expected "a" or end of input, found "${"b".repeat(40)}"`],
    [string("a"), "a𝒜𝒜 ", 'expected "a" or end of input, found "𝒜𝒜"'],
    [string("a"), "a\r\n", 'expected "a" or end of input, found "\\r"'],
    [seq("a", ";"), "a;a", 'expected ";", found end of input'],
    [
      seq("a", string("b").pipe(C.optional())),
      "aba?",
      'expected "a", "b" or end of input, found "?"',
    ],
    [
      alt("a", seq("b", "b", "b", "c"), "b"),
      "abbb?",
      'expected "a", "b", "c" or end of input, found "?"',
    ],
    [alt(long, "a"), "aaab\r\n", "too long"],
    [string("a").pipe(C.required()), "aa", 'expected "a", found end of input'],
    [alt("a", P.abort("no")), "aaxyz", "no"],
    [P.quoted(), '"a""bc', 'unclosed string: no "\\"" ends it'],
    [takeBytes(2), Uint8Array.of(1, 2, 3), expect.stringContaining("2 bytes")],
  ])("case %#", async (item, input, message) => {
    const { error } = await expectExact(item, input);
    expect(error.message).toEqual(message);
  });

  test("nesting that is too deep", async () => {
    const nested = P.lazy(() => alt("x", nested.pipe(C.between("(", ")"))));
    const input = "x(x)" + "(".repeat(2600);
    const { error } = await drain(stream(nested, chunksOf(input, 500)));
    expect(error.errors[0].kind).toBe("limit");
  });

  test("a rejection from many items back", async () => {
    const input = "\n" + "a".repeat(600) + "b";
    const { error } = await expectExact(alt("\n", long, "a"), input, [chunksOf(input, 7)]);
    expect(error.message).toBe("too long");
  });

  test("a rejection whose span is long gone keeps that span", async () => {
    const first = P.variable(undefined);
    const remember = P.anyChar().pipe(
      C.mark(),
      C.chain((marked) => first.update((old) => old ?? marked)),
    );
    const again = string("!").pipe(
      C.next(first.get()),
      C.tryMap((marked, reject) => reject("first seen here", marked)),
      C.required(),
    );
    const item = alt(P.lookahead("!").pipe(C.next(again)), remember);
    const { error } = await drain(stream(item, chunksOf("x".repeat(900) + "!", 100)));
    expect(error.message).toBe("1:1: first seen here");
  });

  test("an item that matches nothing is the grammar's mistake", async () => {
    for (const chunks of cutsOf("aab")) {
      const { values, error } = await drain(stream(regexp(/a*/), chunks));
      expect(values).toEqual(["aa"]);
      expect(error).toBeInstanceOf(P.GrammarError);
    }
  });
});

describe("far into a stream", () => {
  const text = Array.from(
    { length: 400 },
    (_, n) => "é😀x".repeat(n % 97 ? n % 5 : 400) + ["\n", "\r\n", "\r", "\r\n\r\n"][n % 4],
  ).join("");
  const cuts = (input) => [1, 7, 259, 1500].map((size) => chunksOf(input, size));
  const piece = regexp(/[^\r\n]+|[\r\n]/u).pipe(C.mark());

  test("spans are those of the whole", async () => {
    expect((await expectExact(piece, "\ufeff" + text, cuts("\ufeff" + text))).ok).toBe(true);
  });

  test("so is an error", async () => {
    const item = regexp(/[^!]/u);
    const { error } = await expectExact(item, text + "ab!", cuts(text + "ab!"));
    expect(error.span.start.line).toBeGreaterThan(400);
  });

  test("a lookbehind sees 256 units before its item", async () => {
    const input = "x".repeat(300) + "<" + "x".repeat(255) + ">";
    expect((await expectExact(regexp(/[x<]|(?<=<x{255})>/), input, cuts(input))).ok).toBe(true);
  });

  test("one chunk may be larger than a buffer", async () => {
    const input = "ab\n".repeat(50_000) + "c".repeat(400_000) + "\nd\n";
    const { values } = await drain(stream(line, [input]));
    expect(values.join("\n") + "\n").toBe(input);
  });
});

test("a callback never sees a value that was cut", async () => {
  const seen = new Set();
  const item = integer().pipe(
    C.tap((n) => seen.add(n)),
    C.skip(";"),
  );
  await drain(stream(item, [..."123;45;"]));
  expect([...seen]).toEqual([123, 45]);
});

test("a match array has its index in the stream", async () => {
  const { values } = await drain(stream(regexp(/(a)b/, { groups: true }), [..."ab".repeat(200)]));
  expect(values.map((match) => [match[1], match.index]).at(-1)).toEqual(["a", 398]);
});
