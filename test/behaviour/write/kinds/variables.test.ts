import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { written } from "../../../support/writing.js";
import { MAP, testMistakes, testRefusals, testWrites } from "./tables.js";

const octet = B.uint(8);
const name = P.regexp(/[a-z]+/);
const number = P.integer();
const size = P.variable(0);
const stored = (part) => P.ignore(part.pipe(C.store(size)));
const hashes = P.string("#").pipe(
  C.many({ min: 2 }),
  C.map((all) => all.length),
);
const hashed = (count) => P.seq(stored(count), P.take(size.get()));
const two = C.scoped(size, () => 2);
const bytes = (text) => Uint8Array.from(text, (char: string) => char.charCodeAt(0));
const inner = (part) => P.regexp(/[^;]*/).pipe(C.reparse(part), C.skip(";"));

testWrites([
  ["a stored part that goes one way gives what it reads", hashed(hashes), ["ab"], "##ab"],
  [
    "so does one after other text",
    P.seq(number, stored(hashes), P.take(size.get())),
    [1, "ab"],
    "1##ab",
  ],
  [
    "a stored value that nothing uses is its writtenAs",
    P.seq(stored(octet.pipe(C.writtenAs(7))), octet),
    [1],
    "0701",
  ],
  ["a stored literal that nothing uses", P.seq(stored(P.alt("a", "b")), number), [1], "a1"],
  ["a stored number that nothing uses is zero", P.seq(stored(octet), octet), [1], "0001"],
  [
    "a stored flag that nothing uses is false",
    P.seq(
      stored(
        octet.pipe(
          C.mapBoth(
            (n) => n > 0,
            (flag, reject) => (typeof flag === "boolean" ? +flag : reject("no flag")),
          ),
        ),
      ),
      octet,
    ),
    [1],
    "0001",
  ],
  [
    "a scoped value ends with its parser",
    P.seq(P.take(size.get()).pipe(two), size.get()),
    ["ab", 0],
    "ab",
  ],
  ["a wrapper that sets no variable", number.pipe(C.context("a size")), 1, "1"],
  [
    "reparse gets a variable",
    P.seq(number.pipe(C.store(size)), inner(P.take(size.get()))),
    [2, "ab"],
    "2ab;",
  ],
  ["reparse reads bytes", B.takeBytes(octet).pipe(C.reparse(B.uint(16))), 258, "020102"],
  [
    "reparse reads bytes with a parser of any input",
    B.takeBytes(octet).pipe(C.reparse(P.succeed(1))),
    1,
    "00",
  ],
  ["reparse reads the text of bytes", B.cstring().pipe(C.reparse(number)), 12, "313200"],
  [
    "reparse reads that text with a rule",
    B.cstring().pipe(C.reparse(P.lazy(() => number))),
    12,
    "313200",
  ],
  [
    "reparse reads the bytes of a text",
    name.pipe(
      C.mapBoth(bytes, (all) => String.fromCharCode(...all)),
      C.reparse(octet),
    ),
    97,
    "a",
  ],
]);

testRefusals([
  [
    "another size than a part that goes one way reads",
    hashed(hashes),
    ["abc"],
    "[0]: a count of 3 characters cannot be written: expected 2, found 3",
  ],
  [
    "a stored part that goes one way and is not read back",
    hashed(hashes.pipe(C.must(() => false, "no"))),
    ["ab"],
    MAP,
  ],
  ["a bad value in a scope", number.pipe(two), "a", 'expected a safe integer, found "a"'],
  ["a bad value under reparse", inner(number), "a", 'expected a safe integer, found "a"'],
  [
    "text that the first parser of reparse does not take",
    inner(P.rest()),
    "a;",
    'expected text that matches /[^;]*/, found "a;"',
  ],
  ["a lookahead under reparse", inner(P.not("0").pipe(C.next(number))), 0, 'unexpected "0"'],
]);

testMistakes([
  ["a stored part that goes one way and needs a value", hashed(name.pipe(C.map(Number))), MAP],
]);

test("a dropped part may be stored twice, in each round of a loop", () => {
  const [first, second] = [P.variable(0), P.variable(0)];
  const item = B.uint(8).pipe(C.store(first), C.store(second), C.next(B.encoded(second.get())));
  const words = Array(20).fill("ab");
  expect(written(item.pipe(C.many()), words)).toBe("026162".repeat(20));
});

test("a stored length may be short, or have an escape", () => {
  const size = P.variable(0);
  const length = P.alt(
    B.byteWhere((n) => n < 126, "length"),
    B.byte(126).pipe(C.next(B.uint(16))),
  );
  const frame = length.pipe(C.store(size), C.next(B.encoded(size.get())));
  expect(written(frame, "a")).toBe("0161");
  expect(written(frame, "a".repeat(126))).toMatch(/^7e007e61/);
});
