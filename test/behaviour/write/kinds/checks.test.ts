import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { UNVERIFIED, written } from "../../../support/writing.js";
import { testMistakes, testRefusals, testWrites, throwing } from "./tables.js";

const name = P.regexp(/[a-z]+/);
const number = P.integer();
const mode = P.variable(0);
const identifier = P.identifier(/[a-z]+/, { reserved: ["if"] });
const then = (part) => number.pipe(C.skip(part));
const semicolon = (test) => P.string(";").pipe(C.must(test, "not here"));
const inMode = mode.get().pipe(C.must((n) => n === 1, "another mode"));
const moded = P.seq(number.pipe(C.store(mode)), P.ignore(inMode));

testWrites([
  ["an identifier", identifier, "iffy", "iffy"],
  ["a reserved word by another alternative", P.alt(identifier, P.quoted()), "if", '"if"'],
  ["a value that is only warned of", number.pipe(C.warnUnless((n) => n > 0, "small")), 0, "0"],
  ["a value that is tapped", number.pipe(C.tap(() => {})), 1, "1"],
  ["a dropped part that passes its check", then(semicolon(() => true)), 1, "1;"],
  ["a dropped check of a variable", moded, [1], "1"],
  [
    "a dropped check of a part that goes one way",
    then(
      mode.get().pipe(
        C.map((n) => n + 1),
        C.must((n) => n === 1, "no"),
      ),
    ),
    1,
    "1",
  ],
  [
    "a dropped blank under map is still space",
    P.seq(name, P.ignore(P.string(" ").pipe(C.map(Number), C.many())), name),
    ["a", "b"],
    "a b",
  ],
  [
    "a dropped check keeps what its part stores",
    P.seq(
      P.ignore(
        P.succeed(2).pipe(
          C.store(mode),
          C.must((n) => n > 0, "no"),
        ),
      ),
      P.take(mode.get()),
    ),
    ["ab"],
    "ab",
  ],
]);

test("a writer does not call tap", () => {
  const seen = jest.fn();
  written(number.pipe(C.tap(seen)), 1, UNVERIFIED);
  expect(seen).not.toHaveBeenCalled();
});

testRefusals([
  ["a reserved word", identifier, "if", 'expected a name that is not reserved, found "if"'],
  ["a number as an identifier", identifier, 1, "expected a string, found 1"],
  [
    "a bad value, before its check",
    number.pipe(C.must(() => false, "never")),
    "a",
    'expected a safe integer, found "a"',
  ],
  ["a value whose check throws", number.pipe(C.must(throwing("broken"), "never")), 1, "broken"],
  ["a dropped part that fails its check", then(semicolon(() => false)), 1, "not here"],
  ["a dropped check of a variable that fails", moded, [2], "another mode"],
  [
    "bytes whose sum throws",
    P.alt(B.uint(8).pipe(B.withChecksum(B.uint(8), throwing("broken"))), B.cstring()),
    1,
    "no alternative takes 1: broken",
  ],
]);

testMistakes([
  [
    "tryMap",
    name.pipe(C.tryMap((text) => text)),
    "tryMap cannot be written: use mapBoth(forward, backward), after must",
  ],
]);
