import { regexp, seq, trivia } from "pipeparse";
import { ascii, byte, lengthPrefixed, uint } from "pipeparse/binary";
import { lexeme, many, mapOffsets, mapSpan, next, reparse, skip } from "pipeparse/combinators";
import { createFeed } from "pipeparse/stream";
import { lexer } from "pipeparse/tokens";
import { onEngine } from "../../support/engine.js";

const word = regexp(/[a-z]+/);
const token = lexeme(trivia());
const words = lexer({ word: /[a-z]+/ }, { skip: / +/ });
const offsets = (options) => mapOffsets((_, from, to) => [from, to], options);

test.each([
  [
    "text",
    (at) => token(word).pipe(at(), many()),
    "ab  c",
    [
      [0, 4],
      [4, 5],
    ],
  ],
  [
    "a trimmed token",
    (at) => token(word).pipe(at({ trim: true }), many()),
    "ab  c ",
    [
      [0, 2],
      [4, 5],
    ],
  ],
  ["text after a byte-order mark", (at) => word.pipe(at()), "\ufeffab", [1, 3]],
  ["a reparsed part", (at) => seq("<", word.pipe(reparse(word.pipe(at())))), "<ab", ["<", [1, 3]]],
  [
    "tokens",
    (at) => words.tokenize.pipe(reparse(words.token("word").pipe(at(), many()))),
    " ab  c",
    [
      [1, 3],
      [5, 6],
    ],
  ],
  ["a field", (at) => uint(8).pipe(at(), lengthPrefixed(uint(8))), Uint8Array.of(1, 7), [1, 2]],
  [
    "text in bytes",
    (at) => byte(0).pipe(next(ascii(word.pipe(at())))),
    Uint8Array.of(0, 97),
    [1, 2],
  ],
])("in %s they are those of the span", (_, make, input, value) => {
  const spans = (options) => mapSpan((_, { start, end }) => [start.offset, end.offset], options);
  expect(make(offsets).parseOrThrow(input)).toEqual(value);
  expect(make(spans).parseOrThrow(input)).toEqual(value);
});

test("in a feed they count from the start of the stream", () => {
  const feed = createFeed(onEngine(word.pipe(offsets(), skip(";"))));
  const found = Array.from({ length: 2000 }, () => [...feed.push("ab;")]).flat();
  expect(found.at(-1)).toEqual([5997, 5999]);
});

test("it needs a function", () => {
  expect(() => mapOffsets()).toThrow("mapOffsets needs a function");
});
