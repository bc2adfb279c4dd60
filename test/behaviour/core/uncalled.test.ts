import { expect, test } from "@jest/globals";
import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { anyItem } from "pipeparse/tokens";
import { asListOfOne, boolean, emptyMeansNull } from "pipeparse/values";
import { refuses } from "../../support/verdict.js";

const { digit, letter, seq, string } = P;
const { chain, many, optional, to } = C;
const named = (from, names) => names.split(" ").map((name) => [name, from[name]]);

test.each([
  ...named(P, "anyChar letter lower upper digit integer decimal quoted rest eof position"),
  ...named(P, "whitespace optWhitespace newline endOfLine trivia"),
  ...named(B, "anyByte restBytes cstring varint"),
  ...Object.entries({ anyItem, boolean }),
])("pipe(%s) is refused", (name, make) => {
  refuses(() => digit().pipe(make), `write pipe(next(${name}())) or pipe(skip(${name}()))`);
});

test.each([
  ...named(C, "many many1 text join mark memo hidden debug block aligned"),
  ...named(C, "required commitIfConsumed attempt"),
  ...Object.entries({ compile, asListOfOne, emptyMeansNull }),
])("pipe(%s) needs its call", (name, make) => {
  refuses(() => digit().pipe(make), `write parser.pipe(${name}())`);
});

test("many takes no bare count", () => refuses(() => many(3), "many({ min, max })"));

test("pipe(optional) is refused once it is used as a parser", () => {
  const mistake = digit().pipe(optional);
  for (const use of [() => mistake.parse("1"), () => mistake.pipe(), () => seq(mistake)]) {
    refuses(use, "write parser.pipe(optional())");
  }
});

test("a parser may still be a fallback", () => {
  const parser = string("#").pipe(
    to(digit()),
    optional(letter()),
    chain((next) => next),
  );
  expect(["#1", "a"].map((input) => parser.parseOrThrow(input))).toEqual(["1", "a"]);
});

test("a primitive may still be a callback", () => {
  expect(digit().pipe(chain(letter)).parseOrThrow("1a")).toBe("a");
  expect(P.createLanguage({ A: letter }).A.parseOrThrow("a")).toBe("a");
});
