import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { hex } from "../../../support/inputs.js";
import { testRefusals, testWrites } from "./tables.js";

const octet = B.uint(8);
const name = P.regexp(/[a-z]+/);
const number = P.integer();
const size = P.variable(0);
const words = name.pipe(C.sepBy("-"), C.text());
const spaced = (left, right) => P.seq(left, P.ignore(P.optWhitespace()), right);
const tagged = P.string("a").pipe(C.followedBy(";"), C.text());
const counted = P.take(size.get()).pipe(C.text());
const escaped = P.alt(P.regexp(/[a-z]{2}/), P.string("\\n").pipe(C.to("\n\n"))).pipe(
  C.many(),
  C.join(),
);

testWrites([
  ["text is parted from what it would take", spaced(words, "-b"), ["a", "-b"], "a -b"],
  ["text is not parted from anything else", spaced(words, "+"), ["a", "+"], "a+"],
  ["text that looks past its end", P.seq(tagged, ";"), ["a", ";"], "a;"],
  ["bytes under text", B.uint(16).pipe(C.text()), hex("0102"), "0102"],
  ["text that gets a variable", P.seq(number.pipe(C.store(size)), counted), [2, "ab"], "2ab"],
  [
    "text that sets a variable",
    P.seq(number.pipe(C.store(size), C.text()), P.take(size.get())),
    ["2", "ab"],
    "2ab",
  ],
  [
    "writtenAs takes the value of a constant",
    name.pipe(C.skip(P.string(";").pipe(C.to("end"), C.writtenAs("end")))),
    "a",
    "a;",
  ],
  [
    "writtenAs takes undefined for space",
    name.pipe(C.skip(P.trivia().pipe(C.writtenAs(undefined)))),
    "a",
    "a",
  ],
  ["joined pieces longer than a character", escaped, "abcd", "abcd"],
  [
    "an empty string is joined from no pieces",
    name.pipe(C.sepBy(","), C.join("-"), C.between("[", "]")),
    "",
    "[]",
  ],
  ["an empty string takes no brackets of a piece", P.quoted().pipe(C.many(), C.join("-")), "", ""],
]);

testRefusals([
  ["a number as text", words, 1, "expected a string, found 1"],
  ["text as bytes under text", octet.pipe(C.text()), "a", 'expected a Uint8Array, found "a"'],
  ["text that its parser fails on", number.pipe(C.text()), "a", 'expected integer, found "a"'],
  ["text that its parser reads in part", words, "a+", 'only the start of "a+" would be read back'],
  [
    "text that a parser which looks ahead reads in part",
    tagged,
    "a;",
    'only the start of "a;" would be read back',
  ],
  [
    "a string that would be joined into another",
    escaped,
    "\\n",
    'expected text that matches /[a-z]{2}/ or "\\n\\n", found "\\\\"',
  ],
]);
