// The end of a field is certain, even where it is also the end of what has come so far.
import { alt, eof, integer, not, ParseError, quoted, regexp, seq, take } from "pipeparse";
import {
  ascii,
  atOffset,
  byte,
  bytes,
  cstring,
  encoded,
  lengthPrefixed,
  origin,
  restBytes,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import { many, must, optional, reparse, required, times } from "pipeparse/combinators";
import { createFeed, parseTransform } from "pipeparse/stream";
import { onEngine } from "../../support/engine.js";
import { hex } from "../../support/inputs.js";
import { cutsOf, drain, settle, stream, thenSilence } from "./support.js";

const u8 = uint(8);
const field = lengthPrefixed(u8);
const pair = seq(u8, u8);

/** What a promise has given once all that is ready has run. */
const soon = (promise) => Promise.race([promise, settle().then(() => "still waiting")]);

describe.each([
  ["two bytes in a field of one", pair.pipe(field), hex("01 07")],
  ["a byte in an empty field", u8.pipe(field), hex("00")],
  ["a wide number", uint(32).pipe(field), hex("02 07 08")],
  ["a varint", varint().pipe(field), hex("01 80")],
  ["a literal", bytes([7, 8]).pipe(field), hex("01 07")],
  ["a choice", seq(u8, alt(byte(1), byte(2))).pipe(field), hex("01 07")],
  ["a committed part", seq(u8, u8.pipe(required())).pipe(field), hex("01 07")],
  ["a field of fixed length", pair.pipe(lengthPrefixed(1)), hex("07")],
  ["a field in a field", pair.pipe(field, field), hex("02 01 07")],
  ["a field longer than the one around it", restBytes().pipe(field, field), hex("02 05 07")],
  ["a part after an inner field", seq(u8.pipe(field), u8).pipe(field), hex("02 01 07")],
  ["bytes left over", u8.pipe(field), hex("02 07 08")],
  ["a count of items", u8.pipe(times(u8), field), hex("02 03 07")],
  ["a count of bytes", takeBytes(u8).pipe(field), hex("02 03 07")],
  ["encoded text", encoded(3).pipe(field), hex("02 61 62")],
  ["a cstring", cstring().pipe(field), hex("02 61 62")],
  ["ascii", ascii(seq(integer(), ";")).pipe(field), hex("02 31 32")],
  ["an ascii pattern", ascii(/\d+;/).pipe(field), hex("02 31 32")],
  ["an ascii word", ascii("abc").pipe(field), hex("02 61 62")],
  ["an ascii string", ascii(quoted()).pipe(field), hex("02 22 61")],
  ["a pointer that reads past the end", pair.pipe(atOffset(u8), origin(), field), hex("01 00")],
  ["a pointer that leads past the end", u8.pipe(atOffset(u8), origin(), field), hex("01 09")],
  ["a pointer from the end", pair.pipe(atOffset(-1), origin(), field), hex("01 07")],
  ["a field behind a pointer", pair.pipe(field, atOffset(u8), origin()), hex("01 01 07")],
  [
    "a check of the whole field",
    restBytes().pipe(
      must(() => false, "no"),
      field,
    ),
    hex("01 07"),
  ],
  ["a refusal of the end", seq(u8, not(eof())).pipe(field), hex("01 07")],
  ["reparsed bytes", takeBytes(u8).pipe(reparse(pair)), hex("01 07")],
  ["a field in reparsed bytes", takeBytes(u8).pipe(reparse(pair.pipe(field))), hex("02 01 07")],
  ["reparsed bytes in a field", restBytes().pipe(reparse(pair), field), hex("01 07")],
  ["bytes reparsed as text", encoded(u8).pipe(reparse(seq("a", "b"))), hex("01 61")],
  ["a long field", seq(takeBytes(2000), u8).pipe(lengthPrefixed(2000)), new Uint8Array(2000)],
])("the error comes with no further byte: %s", (_, item, input) => {
  const { errors } = item.pipe(many()).parse(input);
  const halves = [input.subarray(0, -1), input.subarray(-1)];
  const failure = { values: [], error: expect.objectContaining({ name: "ParseError", errors }) };

  test("from a feed", () => {
    for (const chunks of input.length < 10 ? cutsOf(input) : [halves]) {
      const feed = createFeed(onEngine(item));
      expect(() => chunks.map((chunk) => [...feed.push(chunk)])).toThrow(failure.error);
    }
  });

  test("from parseStream and parseTransform", async () => {
    expect(await soon(drain(stream(item, thenSilence(halves))))).toEqual(failure);
    const source = new ReadableStream({
      start: (controller) => halves.forEach((chunk) => controller.enqueue(chunk)),
    });
    const values = source.pipeThrough(parseTransform(onEngine(item)));
    expect(await soon(drain(values))).toEqual(failure);
  });
});

test("the error names the end of the field", () => {
  const feed = createFeed(onEngine(pair.pipe(field)));
  expect(() => [...feed.push(hex("01 07"))]).toThrow(/found end of field$/);
});

test.each([
  ["a loop", u8.pipe(many(), field), hex("02 07 08")],
  ["an optional part", seq(u8, u8.pipe(optional())).pipe(field), hex("01 07")],
  ["the rest of nested fields", restBytes().pipe(field, field), hex("02 01 07")],
  ["an ascii number", ascii(integer()).pipe(field), hex("02 31 32")],
  ["a pointer from the end", seq(u8.pipe(atOffset(-1)), u8).pipe(origin(), field), hex("01 07")],
  ["reparsed bytes", takeBytes(u8).pipe(reparse(u8.pipe(many()))), hex("01 07")],
  ["reparsed text", take(2).pipe(reparse(regexp(/\d+/))), "12"],
])("the value comes with no further input: %s", (_, item, input) => {
  expect([...createFeed(onEngine(item)).push(input)]).toEqual([item.parseOrThrow(input)]);
});

test("a feed does wait where a part after the field could still match", () => {
  const feed = createFeed(onEngine(alt(pair.pipe(field), seq(u8, u8, byte(9)))));
  expect([...feed.push(hex("01 07"))]).toEqual([]);
  expect([...feed.push(hex("09"))]).toEqual([[1, 7, 9]]);
  expect(() => [...feed.push(hex("01 07 08"))]).toThrow(ParseError);
});
