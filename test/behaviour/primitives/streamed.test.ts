// Every leaf of bytes, tokens and values gives a stream what it gives the whole input.
import fc from "fast-check";
import { alt, regexp, seq, trivia } from "pipeparse";
import {
  anyByte,
  bitSeq,
  byte,
  bytes,
  cstring,
  encoded,
  float,
  int,
  lengthPrefixed,
  restBytes,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import { many, mark, reparse, skip } from "pipeparse/combinators";
import { parseStream } from "pipeparse/stream";
import { lexer } from "pipeparse/tokens";
import { boolean, emptyMeansNull, fromFunction, separatedBy } from "pipeparse/values";

async function streamed(item, input, size) {
  const chunks = [];
  for (let at = 0; at < input.length; at += size) chunks.push(input.slice(at, at + size));
  const value = [];
  try {
    for await (const each of parseStream(item, chunks)) value.push(each);
    return { value };
  } catch (error) {
    if (!error.errors) throw error;
    return { error: error.errors[0] };
  }
}

const agrees = (item, inputs) =>
  fc.assert(
    fc.asyncProperty(inputs, fc.integer({ min: 1, max: 3 }), async (input, size) => {
      const { value, error } = item.pipe(many()).parse(input);
      expect(await streamed(item, input, size)).toEqual({ value, error });
    }),
    { seed: 4, numRuns: 80 },
  );

test.each(
  Object.entries({
    literals: alt(bytes([1, 2, 0]), bytes([1, 2]), byte(1), anyByte()),
    numbers: alt(float(64), uint(24), int(8)),
    varint: varint(),
    bits: alt(bitSeq([3, 13]), takeBytes(1)),
    strings: alt(cstring(), encoded(2)),
    rest: seq(byte(1), restBytes()),
    lengthPrefixed: seq(uint(8), uint(8).pipe(mark())).pipe(lengthPrefixed(uint(8))),
  }),
)("%s", (_, item) =>
  agrees(
    item,
    fc
      .array(fc.constantFrom(0, 1, 2, 2, 0x80), { minLength: 1 })
      .map((values) => Uint8Array.from(values)),
  ),
);

const { tokenize, token } = lexer(
  { name: /a+b?/, "<": "<", "<<=": "<<=" },
  { skip: trivia({ line: "<=" }) },
);
const line = regexp(/[^\n]*/);

test.each(
  Object.entries({
    tokenize,
    "tokens by line": line.pipe(reparse(tokenize), skip("\n")),
    "parsed tokens": line.pipe(
      reparse(tokenize.pipe(reparse(token("name").pipe(mark(), many())))),
      skip("\n"),
    ),
    "a field of fixed width": regexp(/[^]{1,2}/).pipe(reparse(seq(/[^]+/, "a"))),
    function: fromFunction(String),
    list: boolean().pipe(emptyMeansNull(), separatedBy("\n")),
  }),
)("%s", (_, item) =>
  agrees(
    item,
    fc.string({
      unit: fc.constantFrom("a", "ab", "<", "<<=", "=", " ", "\n", "\n", "1"),
      minLength: 1,
    }),
  ),
);
