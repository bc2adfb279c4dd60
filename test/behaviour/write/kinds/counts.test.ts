import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { hex } from "../../../support/inputs.js";
import { UNVERIFIED, written } from "../../../support/writing.js";
import { needsValue, testMistakes, testRefusals, testWrites } from "./tables.js";

const octet = B.uint(8);
const [size, seen] = [P.variable(0), P.variable(0)];
const mark = B.byte(9);
const then = (part) => octet.pipe(C.skip(part));
const asBigint = B.uint(64).pipe(
  C.mapBoth(
    (n) => n,
    (n) => n,
  ),
);
const positive = size.get().pipe(C.must((n) => n > 0, "no count"));
const small = B.varint({ bits: 1 });
const storedSize = octet.pipe(C.store(size));
const BYTE = "expected an integer from 0 to 255, found 256";

testWrites([
  [
    "dropped rounds are none if a variable says so",
    storedSize.pipe(C.skip(mark.pipe(C.times(size.get())))),
    0,
    "00",
  ],
  [
    "a count that is a bigint under mapBoth",
    octet.pipe(C.times(asBigint)),
    [7],
    "000000000000000107",
  ],
  ["dropped rounds with a free count are none", then(mark.pipe(C.times(octet))), 1, "0100"],
  [
    "dropped rounds are as many as a variable says",
    storedSize.pipe(C.skip(mark.pipe(C.times(size.get())))),
    2,
    "020909",
  ],
  [
    "a field of no bytes after a varint",
    B.restBytes().pipe(B.lengthPrefixed(B.varint())),
    hex(""),
    "00",
  ],
  [
    "a length that may not be zero",
    B.restBytes().pipe(B.lengthPrefixed(B.varint().pipe(C.must((n) => n > 0, "empty")))),
    hex("0a0b"),
    "020a0b",
  ],
  [
    "a length that the field itself overwrites",
    P.seq(storedSize, storedSize.pipe(B.lengthPrefixed(size.get())), B.takeBytes(size.get())),
    [1, 2, hex("0a0b")],
    "01020a0b",
  ],
  [
    "a length made of two variables, which the field overwrites",
    P.seq(
      storedSize,
      P.seq(storedSize, octet.pipe(C.store(seen))).pipe(
        B.lengthPrefixed(
          P.seq(size.get(), seen.get()).pipe(
            C.mapBoth(
              ([a, b]) => a + b,
              (n) => [n, 0],
            ),
          ),
        ),
      ),
      size.get(),
      seen.get(),
    ),
    [2, [3, 4], 3, 4],
    "020304",
  ],
]);

testRefusals([
  [
    "a negative count of dropped rounds",
    then(mark.pipe(C.times(P.succeed(-1)))),
    1,
    "there cannot be -1 rounds",
  ],
  [
    "an endless count of dropped rounds",
    then(mark.pipe(C.times(P.succeed(Infinity)))),
    1,
    "there cannot be Infinity rounds",
  ],
  [
    "dropped rounds whose stored count has no value",
    P.seq(
      P.ignore(
        octet.pipe(
          C.must((n) => n > 1, "too few"),
          C.named("Count"),
          C.store(size),
        ),
      ),
      P.ignore(mark.pipe(C.times(size.get()))),
    ),
    [],
    "the value of Count is stored but never used: say what to write with writtenAs(value)",
  ],
  ["text as counted items", octet.pipe(C.times(octet)), "ab", 'expected an array, found "ab"'],
  [
    "more items than the count holds",
    octet.pipe(C.times(octet)),
    Array(256).fill(0),
    "a count of 256 items cannot be written: " + BYTE,
  ],
  [
    "more bytes than the count holds",
    B.encoded(octet),
    "é".repeat(128),
    "a count of 256 bytes cannot be written: " + BYTE,
  ],
  [
    "more characters than the count holds",
    P.take(P.integer().pipe(C.must((n) => n < 2, "too many"))),
    "ab",
    "a count of 2 characters cannot be written: too many",
  ],
  [
    "a field longer than its varint says",
    B.restBytes().pipe(B.lengthPrefixed(small)),
    hex("0102"),
    "a count of 2 bytes cannot be written: expected an integer from 0 to 1, found 2",
  ],
  [
    "a field of another length than was stored",
    P.seq(storedSize, B.restBytes().pipe(B.lengthPrefixed(size.get()))),
    [1, hex("0102")],
    "[1]: a count of 2 bytes cannot be written: expected 1, found 2",
  ],
  ["a bad value in a field", octet.pipe(B.lengthPrefixed(octet)), 256, BYTE],
  ["a bad value in a field after a varint", octet.pipe(B.lengthPrefixed(B.varint())), 256, BYTE],
  ["dropped rounds whose count fails", then(mark.pipe(C.times(positive))), 1, "no count"],
  [
    "dropped rounds that fail",
    then(P.fail("x").pipe(C.times(P.succeed(1)))),
    1,
    "the grammar allows nothing here",
  ],
  [
    "a bad value in a field that is as long as was stored",
    P.seq(storedSize, octet.pipe(B.lengthPrefixed(size.get()))),
    [1, 256],
    "[1]: " + BYTE,
  ],
]);

test("a length of fixed width takes one pass", () => {
  const backward = jest.fn((value) => value);
  const length = B.anyByte();
  const field = B.restBytes().pipe(
    C.mapBoth((value) => value, backward),
    B.lengthPrefixed(length),
  );
  expect(written(field, hex("0a"), UNVERIFIED)).toBe("010a");
  expect(backward).toHaveBeenCalledTimes(1);
});

testMistakes([
  [
    "a pointer",
    octet.pipe(B.atOffset(octet)),
    "atOffset cannot be written: add an alternative that reads the data in place",
  ],
  ["dropped bytes with a count", then(B.takeBytes(octet)), needsValue("takeBytes")],
  ["dropped bytes of a fixed size", then(B.takeBytes(2)), needsValue("takeBytes(2)")],
]);
