import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { anyItem, lexer } from "pipeparse/tokens";
import { needsValue, testMistakes, testRefusals, testWrites, throwing } from "./tables.js";

const name = P.regexp(/[a-z]+/);
const number = P.integer();
const then = (part) => number.pipe(C.skip(part));
const spaced = (left, right) => P.seq(left, P.ignore(P.optWhitespace()), right);
const apart = (gap) => P.seq(name, P.ignore(gap), name);
const before = (gap) => P.seq(name, P.ignore(gap), number);
const dashed = P.keyword("a", { word: /[a-z-]/ });
const odd = B.byteWhere((byte) => byte % 2 === 1, "an odd byte");

testWrites([
  ["a keyword is parted from its own word characters", spaced(dashed, "-"), ["a", "-"], "a -"],
  ["a keyword is not parted from others", spaced(dashed, "+"), ["a", "+"], "a+"],
  ["a pattern is parted from what it would take", spaced(/[a-z-]+/, "-"), ["a", "-"], "a -"],
  ["a dropped pattern of literal text", then(/=>/), 1, "1=>"],
  ["a dropped pattern with escapes", then(/\.\*/), 1, "1.*"],
  ["a dropped pattern with counts", then(/;{2,3}a?b+/), 1, "1;;b"],
  ["a dropped pattern with groups", then(/(?:ab|c){2}|d/), 1, "1abab"],
  ["a dropped pattern with assertions", then(/(?<=1)(?=;);$/), 1, "1;"],
  ["a dropped pattern with an empty group", then(/;(?:)/), 1, "1;"],
  ["a dropped pattern that may be empty", before(/;*/), ["a", 1], "a1"],
  ["a dropped pattern of CRLF", then(/\r\n/), 1, "1\r\n"],
  ["a dropped pattern of optional space", apart(/ */), ["a", "b"], "a b"],
  ["repeated space parts words", apart(P.regexp(/\s/).pipe(C.many())), ["a", "b"], "a b"],
  ["repeated marks are no space", before(P.regexp(/;/).pipe(C.many())), ["a", 1], "a1"],
  ["a pattern that looks past its end", P.seq(/a(?=;)/, ";"), ["a", ";"], "a;"],
  [
    "characters of any plane",
    P.charWhere(() => true, "any").pipe(C.many()),
    ["a", "\uffff", "😀"],
    "a\uffff😀",
  ],
  ["a byte that passes a test", odd, 255, "ff"],
  [
    "a character in a choice",
    P.alt(
      number,
      P.charWhere(() => true, "any"),
    ),
    "x",
    "x",
  ],
  [
    "a tested character as a length",
    P.rest().pipe(
      B.ascii,
      B.lengthPrefixed(B.ascii(P.charWhere(() => true, "any").pipe(C.mapBoth(Number, String)))),
    ),
    "ab",
    "326162",
  ],
]);

const any = P.charWhere(() => true, "a character");

testRefusals([
  ["a number for a pattern", P.regexp(/\d/), 1, "expected a string, found 1"],
  [
    "text that a pattern which looks ahead reads in part",
    P.regexp(/a(?!b)/),
    "ac",
    'expected text that matches /a(?!b)/, found "ac"',
  ],
  ["two characters as one", any, "ab", 'expected a character, found "ab"'],
  ["no character", any, "", 'expected a character, found ""'],
  ["a number as a character", any, 1, "expected a character, found 1"],
  ["an array as a character", any, ["a"], "expected a character, found an array of 1 item"],
  ["a byte that fails its test", odd, 2, "expected an odd byte, found 2"],
  ["a number that is no byte", odd, 257, "expected an odd byte, found 257"],
  ["a bigint as a byte", odd, 1n, "expected an odd byte, found 1n"],
  ["a byte whose test throws", B.byteWhere(throwing("broken"), "a byte"), 1, "broken"],
]);

const TOKEN = " cannot be written: read the text itself, with lexeme(space)";
const fromList = (part) => name.pipe(C.many(), C.reparse(part));

testMistakes([
  ["a token", fromList(lexer({ word: /a/ }).token("word")), "the token word" + TOKEN],
  ["an item of an array", fromList(anyItem()), "the token any item" + TOKEN],
  [
    "a group of a pattern",
    P.regexp(/(a)b/, 1),
    "a group of /(a)b/ cannot be written: match the text around it apart, with between or skip",
  ],
  ["a dropped class", then(/a[bc]/), needsValue("/a[bc]/")],
  ["a dropped class escape", then(/\d/), needsValue("/\\d/")],
  ["a dropped character", then(any), needsValue("a character")],
]);
