import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { MAP, testMistakes, testRefusals, testWrites } from "./tables.js";

const octet = B.uint(8);
const name = P.regexp(/[a-z]+/);
const number = P.integer();
const mode = P.variable(0);
const measured = name.pipe(C.map((text) => text.length));
const truth = P.alt(P.string("y").pipe(C.to(true)), P.string("n").pipe(C.to(false)));
const colon = (tag) => tag.pipe(C.skip(":"));
const peeked = P.lookahead(P.anyChar()).pipe(
  C.dispatch(
    { a: P.regexp(/\w+/) },
    P.regexp(/.+/).pipe(
      C.mapBoth(
        (text) => [text],
        ([text]) => text,
      ),
    ),
  ),
);
const byMode = (cases) =>
  P.seq(colon(number.pipe(C.store(mode))), mode.get().pipe(C.dispatch(cases)));

testWrites([
  [
    "a tag that is a bigint",
    colon(P.integer({ bigint: true })).pipe(C.dispatch({ 12: name })),
    "a",
    "12:a",
  ],
  [
    "a tag that is a negative bigint",
    colon(P.integer({ bigint: true })).pipe(C.dispatch({ "-1": name })),
    "a",
    "-1:a",
  ],
  [
    "a tag of letters and digits",
    colon(P.regexp(/\w+/)).pipe(C.dispatch({ a1: name, "1a": number })),
    5,
    "1a:5",
  ],
  [
    "tags that are booleans",
    truth.pipe(C.dispatch({ true: name, false: number }), C.sepBy(",")),
    ["a", 1],
    "ya,n1",
  ],
  [
    "a tag of one byte, many times",
    octet.pipe(C.dispatch({ 0: octet, 7: B.cstring() }), C.many()),
    [1, "a", 2, "b"],
    "00010761000002076200",
  ],
  [
    "a tag of two bytes, many times",
    B.uint(16).pipe(C.dispatch({ 258: octet }), C.many()),
    [7, 8],
    "010207010208",
  ],
  [
    "a tag that is stored each time",
    P.seq(octet.pipe(C.store(mode), C.dispatch({ 1: octet, 2: B.cstring() })), mode.get()).pipe(
      C.many(),
    ),
    [
      [7, 1],
      ["", 2],
      [8, 1],
    ],
    "010702000108",
  ],
  [
    "a tag that is padded each time",
    octet
      .pipe(C.skip(B.align(2)), C.dispatch({ 1: B.cstring() }), C.many())
      .pipe((list) => P.seq(octet, list)),
    [9, ["a", "b"]],
    "0901610001006200",
  ],
  [
    "tags in text that need a space",
    P.keyword("k")
      .pipe(C.to("k"))
      .pipe(
        C.skip(P.optWhitespace()),
        C.dispatch({ k: name.pipe(C.skip(P.optWhitespace())) }),
        C.many(),
      ),
    ["a", "b"],
    "k a k b",
  ],
  ["a tag that is looked at", peeked, "ab", "ab"],
  ["a tag that is looked at and has no case", peeked, ["b"], "b"],
  [
    "the other case takes a spare character",
    P.letter().pipe(C.dispatch({ A: number }, P.quoted())),
    "x",
    'B"x"',
  ],
  [
    "the other case takes the writtenAs of the tag",
    octet.pipe(C.writtenAs(9), C.dispatch({ 0: B.cstring() }, octet)),
    5,
    "0905",
  ],
  [
    "a case takes its own tag, whatever writtenAs says",
    octet.pipe(C.writtenAs(9), C.dispatch({ 0: B.cstring() }, octet)),
    "",
    "0000",
  ],
  [
    "the other case passes over a literal that has a case",
    P.alt("a", "b").pipe(C.dispatch({ a: number }, P.quoted())),
    "x",
    'b"x"',
  ],
  [
    "the other case gives a stored tag its value",
    octet.pipe(C.store(mode), C.dispatch({ 0: B.cstring() }, mode.get())),
    200,
    "c8",
  ],
  ["a tag that the grammar gives", P.succeed(1).pipe(C.dispatch([name, number])), 5, "5"],
  ["a case beside one that goes one way", byMode([measured, name]), [1, "a"], "1:a"],
]);

testRefusals([
  [
    "a tag too large for its field",
    octet.pipe(C.dispatch({ 256: octet })),
    1,
    "no alternative takes 1: the tag 256 cannot be written",
  ],
  [
    "a tag of text too long for its pattern",
    P.letter().pipe(C.dispatch({ 12: number })),
    1,
    'no alternative takes 1: the tag "12" cannot be written',
  ],
  [
    "a value whose text picks another case",
    P.lookahead(P.anyChar()).pipe(C.dispatch({ a: name }, number)),
    "b",
    "its tag would pick another case",
  ],
  [
    "a writtenAs that picks another case",
    octet.pipe(C.writtenAs(0), C.dispatch({ 0: B.cstring() }, octet)),
    5,
    "its tag would pick another case",
  ],
  ["a case that goes one way", byMode([measured, name]), [0, 1], "[1]: " + MAP],
  [
    "a tag that fails",
    mode.get().pipe(
      C.must((n) => n > 0, "no mode"),
      C.dispatch([name]),
    ),
    "a",
    "no mode",
  ],
]);

testMistakes([
  ["cases that all go one way", P.succeed(0).pipe(C.dispatch([measured, measured])), MAP],
]);
