import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import { hex } from "../../../support/inputs.js";
import { testRefusals, testWrites } from "./tables.js";

const octet = B.uint(8);
const name = P.regexp(/[a-z]+/);
const number = P.integer();

testWrites([
  ["an empty C string", B.cstring(), "", "00"],
  ["a backslash in quotes", P.quoted(), "\\", '"\\\\"'],
  ["a backslash where there are no escapes", P.quoted({ escapes: false }), "\\", '"\\"'],
  [
    "the first of two escapes for a character",
    P.quoted({ escapes: { n: "\n", l: "\n" } }),
    "\n",
    '"\\n"',
  ],
  ["the rest of a text, in a choice", P.alt(number, P.rest()), "a", "a"],
  ["the rest of the bytes, in a choice", P.alt(B.byte(0), B.restBytes()), hex("01"), "01"],
  [
    "a position is nothing",
    P.seq(name, P.position()),
    ["a", { offset: 1, line: 1, column: 2 }],
    "a",
  ],
  [
    "padding counts from its origin",
    P.seq(octet, P.seq(octet, P.ignore(B.align(4)), octet).pipe(B.origin())),
    [1, [2, 3]],
    "010200000003",
  ],
  [
    "space that may hold no blank is nothing",
    P.seq(name, P.ignore(P.trivia({ space: /\t/ })), number),
    ["a", 1],
    "a1",
  ],
  ["a part that reads nothing checks its value", P.seq(name, P.eof()), ["a", undefined], "a"],
]);

testRefusals([
  ["text as bytes", B.takeBytes(1), "a", 'expected a Uint8Array, found "a"'],
  ["text as the rest of the bytes", B.restBytes(), "a", 'expected a Uint8Array, found "a"'],
  ["a number as the rest of a text", P.rest(), 1, "expected a string, found 1"],
  ["a number as encoded text", B.encoded(1), 1, "expected a string, found 1"],
  ["a number as a C string", B.cstring(), 1, "expected a string, found 1"],
  ["a number in quotes", P.quoted(), 1, "expected a string, found 1"],
  ["too few encoded bytes", B.encoded(2), "", "expected 2 bytes, found 0"],
  ["too many characters", P.take(2), "a😀b", "expected 2 characters, found 3"],
  [
    "a character that the encoding lacks",
    B.cstring("latin1"),
    "あ",
    '"あ" has a character that windows-1252 cannot encode',
  ],
  [
    "a lone surrogate in a C string",
    B.cstring(),
    "\ud800",
    '"\\ud800" has a lone surrogate that utf-8 cannot encode',
  ],
]);
