import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { refusal } from "../../../support/writing.js";
import { testRefusals, testWrites } from "./tables.js";

const width = P.variable(0);
const stored = (count) => P.ignore(count.pipe(C.store(width)));
const packed = (...parts) => P.seq(...parts).pipe(B.bitwise());
const ofWidth = (size, options?) => packed(B.bits(P.succeed(size), options));
const only = (size) => B.bits(8).pipe(C.must((found) => found === size, "another width"));
const unknown = width.get().pipe(C.must((size) => size > 0, "no width"));
const one = B.bits(1).pipe(C.must((bit) => bit === 1, "not set"));
const raw = B.bits(4).pipe(C.text());

testWrites([
  [
    "a stored width that may not be small",
    packed(stored(only(4)), B.bits(width.get())),
    [3],
    "0430",
  ],
  ["a bigint", packed(B.bits(8, { bigint: true })), [200n], "c8"],
  ["a width that the grammar gives", ofWidth(4), [15], "f0"],
  ["a width of zero", packed(B.bits(P.succeed(0)), B.bits(8)), [0, 1], "01"],
  ["the least width that the count allows", packed(B.bits(only(8))), [1], "0801"],
  [
    "a width far above what is needed",
    packed(B.bits(only(65), { bigint: true })),
    [1n],
    "41" + "00".repeat(8) + "80",
  ],
  [
    "a stored width that a later field fills exactly",
    packed(stored(B.bits(4)), B.bits(width.get()), B.bits(width.get())),
    [2, 3],
    "2b",
  ],
  [
    "a stored width that a later field does not lower",
    packed(stored(B.bits(4)), B.bits(width.get()), B.bits(width.get())),
    [3, 1],
    "2d",
  ],
  ["a stored width that is checked", packed(stored(B.bits(4)), B.bits(unknown)), [3], "2c"],
  [
    "a lookahead among bits",
    P.seq(packed(P.ignore(P.lookahead(one)), B.bits(8)), B.uint(8)),
    [[128], 0],
    "8000",
  ],
  [
    "the order of bits ends with its bitwise",
    P.seq(B.bits(8).pipe(B.bitwise({ lowFirst: true })), B.uint(8), packed(B.bits(4))),
    [1, 2, [3]],
    "010230",
  ],
  [
    "a lookahead that reaches the end of the bits",
    P.seq(packed(B.bits(8), P.ignore(P.eof().pipe(C.optional()))), B.uint(8)),
    [[1], 2],
    "0102",
  ],
  ["bits under text", packed(raw), [[1, 0, 1, 0]], "a0"],
  [
    "bytes after bits are read in their own order",
    P.seq(B.bits(8).pipe(B.bitwise({ lowFirst: true })), packed(B.bits(4)).pipe(C.text())),
    [1, Uint8Array.of(0x30)],
    "0130",
  ],
  [
    "a lookahead sees the bits that pad the last byte",
    packed(B.bits(4), P.ignore(P.lookahead(B.bits(4)))),
    [1],
    "10",
  ],
]);

testRefusals([
  [
    "a number as a bigint",
    packed(B.bits(8, { bigint: true })),
    [1],
    "[0]: expected a bigint from 0 to 255, found 1",
  ],
  [
    "more than the given width holds",
    ofWidth(4),
    [16],
    "[0]: expected an integer from 0 to 15, found 16",
  ],
  ["a negative width", ofWidth(-1), [0], "[0]: a field cannot have -1 bits"],
  ["a fraction as a width", ofWidth(1.5), [0], "[0]: a field cannot have 1.5 bits"],
  [
    "a width that would exhaust memory",
    ofWidth(2 ** 40),
    [0],
    "[0]: a field cannot have 1099511627776 bits",
  ],
  [
    "a value that no width holds",
    packed(B.bits(B.bits(3))),
    [-1],
    "[0]: expected an integer from 0, found -1",
  ],
  [
    "a value too wide for its count",
    packed(B.bits(B.bits(2))),
    [8],
    "[0]: 8 needs 4 bits, which its count cannot say",
  ],
  ["a width that fails its check", packed(B.bits(unknown)), [0], "[0]: no width"],
  [
    "a lookahead among bits that fails",
    packed(P.ignore(P.lookahead(one)), B.bits(8)),
    [1],
    "[0]: not set",
  ],
  ["text as bits under text", packed(raw), ["1010"], '[0]: expected an array, found "1010"'],
  [
    "other numbers as bits under text",
    packed(raw),
    [[1, 0, 2, 0]],
    "[0]: expected an array of bits, found an array of 4 items",
  ],
  [
    "a lookahead before bits",
    P.seq(P.ignore(P.not(B.bytes([1, 2]))), packed(B.bits(8)), B.uint(8)),
    [[1], 2],
    "[0][0]: unexpected 0x01",
  ],
]);

test("a field of bits that would be misread has its path", () => {
  const field = P.alt(B.bits(8).pipe(C.writtenAs(0), C.to("any")), B.bits(8));
  const grammar = P.seq(B.uint(8), packed(B.bits(8), field, B.bits(8)));
  expect(refusal(grammar, [1, [2, 3, 4]]).path).toEqual([1, 1]);
});
