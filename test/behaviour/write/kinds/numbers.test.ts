import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { writer } from "pipeparse/write";
import { hex } from "../../../support/inputs.js";
import { UNVERIFIED } from "../../../support/writing.js";
import { needsValue, testMistakes, testRefusals, testWrites } from "./tables.js";

const octet = B.uint(8);
const nibbles = B.bitSeq([4, 4]);
const pair = B.bitSeqObj([
  ["a", 4],
  ["b", 4],
]);
const BYTE = "expected an integer from 0 to 255, found ";

testWrites([
  ["the greatest value of a field", octet, 255, "ff"],
  ["the least value of a field", B.int(8), -128, "80"],
  ["a double", B.float(64), 0.1, "3fb999999999999a"],
  ["the greatest varint of its bits", B.varint({ bits: 8 }), 255, "ff01"],
  ["a varint past 32 bits", B.varint(), 2 ** 32, "8080808010"],
  ["a varint of zero", B.varint(), 0, "00"],
  ["a negative varint past 32 bits", B.varint({ signed: true }), -(2 ** 35), "80808080807f"],
  [
    "bit fields in place of an alternative that failed",
    P.alt(
      P.seq(
        B.byte(255).pipe(C.to(1)),
        octet,
        B.byte(0).pipe(
          C.writtenAs(0),
          C.to(0),
          C.must(() => false, "no"),
        ),
      ),
      P.seq(octet, octet, nibbles),
    ),
    [1, 255, [1, 2]],
    "01ff12",
  ],
  [
    "bit fields leave the bytes after a length alone",
    B.restBytes().pipe(
      B.lengthPrefixed(
        nibbles.pipe(
          C.mapBoth(
            ([, n]) => n,
            (n) => [1, n],
          ),
        ),
      ),
    ),
    hex("0a0b"),
    "120a0b",
  ],
  ["named bit fields within a sequence", P.seq(pair, octet), [{ a: 1, b: 2 }, 3], "1203"],
]);

test("bit fields hold nothing of an earlier output", () => {
  const write = P.seq(octet, nibbles).pipe(writer(UNVERIFIED));
  write([0, [15, 15]]);
  expect([...write([0, [1, 2]])]).toEqual([0, 0x12]);
});

testRefusals([
  [
    "a missing bit field whose name is inherited",
    B.bitSeqObj([["valueOf", 8]]),
    {},
    "valueOf: " + BYTE + "undefined",
  ],
  ["-0 as an integer", octet, -0, BYTE + "-0"],
  ["less than a field holds", octet, -1, BYTE + "-1"],
  [
    "more than 64 bits hold",
    B.uint(64),
    2n ** 64n,
    "expected a bigint from 0 to 18446744073709551615, found 18446744073709551616n",
  ],
  ["text as a float", B.float(64), "1", 'expected a number, found "1"'],
  ["text as a short float", B.float(32), "1", 'expected a number, found "1"'],
  ["a negative varint with no sign", B.varint(), -1, "expected an integer from 0, found -1"],
  ["a fraction as a varint", B.varint({ signed: true }), 0.5, "expected an integer, found 0.5"],
  [
    "a number as a varint of bigints",
    B.varint({ bigint: true }),
    1,
    "expected a bigint from 0, found 1",
  ],
  [
    "a varint past its bits",
    B.varint({ bigint: true, bits: 70 }),
    2n ** 70n,
    "expected a bigint of 70 bits, found 1180591620717411303424n",
  ],
  [
    "too many bit fields",
    nibbles,
    [1, 2, 3],
    "expected an array of 2 items, found an array of 3 items",
  ],
  ["text as bit fields", nibbles, "12", 'expected an array of 2 items, found "12"'],
  ["a key that is no bit field", pair, { a: 1, b: 2, c: 3 }, "c: the grammar has no such key"],
  ["null as named bit fields", pair, null, "expected an object, found null"],
  ["a number as a bigint in text", P.integer({ bigint: true }), 1, "expected a bigint, found 1"],
  ["an infinite decimal", P.decimal(), Infinity, "expected a finite number, found Infinity"],
]);

testMistakes([
  ["a dropped field", octet.pipe(C.skip(B.uint(16))), needsValue("a 2-byte unsigned integer")],
  [
    "a dropped field of eight bytes",
    octet.pipe(C.skip(B.uint(64))),
    needsValue("an 8-byte unsigned integer"),
  ],
]);
