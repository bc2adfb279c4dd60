import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { hex } from "../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../support/writing.js";

const { alt, ignore, integer, lookahead, not, regexp, seq, string } = P;
const name = regexp(/[a-z]+/);
const octet = B.uint(8);
const size = P.variable(0);
const stored = octet.pipe(C.store(size), C.to(null));
const long = "a".repeat(300);
const ahead = (look, parser) => lookahead(look).pipe(C.next(parser));
const unless = (look, parser) => not(look).pipe(C.next(parser));
const orMarked = (parser, plain, mark = string("#")) => alt(parser, mark.pipe(C.next(plain)));
const orMarkedByte = (parser, plain = octet) => orMarked(parser, plain, B.byte(0xff));
const isSize = (wanted) => size.get().pipe(C.must((own) => own === wanted, "another size"));

function fails() {
  throw new Error("odd");
}

test.each([
  ["reads far ahead", seq(lookahead(name), name), [long, long], long],
  [
    "reads far ahead of an alternative",
    orMarked(unless(/a+b/, name), name),
    long + "b",
    `#${long}b`,
  ],
  ["sees what is behind it", seq(name, regexp(/(?<=ab)\d/)), ["ab", "1"], "ab1"],
  [
    "gives text by its length",
    seq(name, regexp(/\d(?!\d)/).pipe(C.text())),
    [long, "1"],
    long + "1",
  ],
  ["sees the end", seq(name, P.eof()), ["a", undefined], "a"],
  [
    "waits for what follows its alternative",
    seq(orMarked(ahead("ab", name), name), name),
    ["a", "b"],
    "ab",
  ],
  [
    "is checked in each item",
    orMarked(unless("b", name), name).pipe(C.sepBy(",")),
    ["a", "b", "c"],
    "a,#b,c",
  ],
  ["is the second of its alternative", orMarked(unless("a", unless("b", name)), name), "b", "#b"],
  [
    "follows a choice with a look of its own",
    orMarked(seq(orMarked(unless("x", name), name), unless("1", integer())), seq(name, integer())),
    ["a", 1],
    "#a1",
  ],
  [
    "of an abandoned alternative is forgotten",
    alt(ahead("x", seq(name)), seq(integer())),
    [1],
    "1",
  ],
  ["reads a variable", seq(integer().pipe(C.store(size)), ahead(isSize(2), name)), [2, "a"], "2a"],
  [
    "waits for a variable that is still a guess",
    seq(
      ignore(integer().pipe(C.store(size), C.skip(":"))),
      orMarked(ahead(isSize(10), name), name),
      ";",
      P.take(size.get()),
    ),
    ["a", ";", "b".repeat(10)],
    "10:a;" + "b".repeat(10),
  ],
  [
    "waits for bytes past its first window",
    seq(orMarkedByte(ahead(B.takeBytes(41), B.takeBytes(40))), octet),
    [new Uint8Array(40), 1],
    "00".repeat(40) + "01",
  ],
  [
    "ends with a field that is empty",
    seq(P.eof().pipe(B.lengthPrefixed(P.succeed(0))), octet),
    [undefined, 1],
    "01",
  ],
  ["reads bytes", orMarkedByte(unless(B.bytes([1]), octet)), 1, "ff01"],
  [
    "waits for the rest of some bytes",
    seq(orMarkedByte(ahead(B.bytes([1, 2]), octet)), octet),
    [1, 2],
    "0102",
  ],
  [
    "does not wait where bytes differ",
    orMarkedByte(ahead(B.bytes([1, 2]), B.uint(16)), B.uint(16)),
    0x103,
    "ff0103",
  ],
  [
    "waits for the rest of a field",
    seq(orMarkedByte(ahead(B.uint(16), octet)), octet),
    [1, 2],
    "0102",
  ],
  [
    "ends with its field",
    seq(seq(octet, ignore(P.eof())).pipe(B.lengthPrefixed(octet)), octet),
    [[1], 2],
    "010102",
  ],
  [
    "does not wait past a field that is closed",
    orMarkedByte(ahead(B.uint(16), octet).pipe(B.lengthPrefixed(octet))),
    1,
    "ff01",
  ],
  [
    "sees nothing behind its field",
    B.ascii(regexp(/(?<![^])a/)).pipe(B.lengthPrefixed(octet)),
    "a",
    "0161",
  ],
  [
    "waits for a length that is yet to be known",
    seq(orMarkedByte(ahead(B.byte(2), stored), P.succeed(null)), B.takeBytes(size.get())),
    [null, hex("0a0b")],
    "020a0b",
  ],
  [
    "does not wait for a length that lies behind it",
    seq(stored, orMarkedByte(unless(B.byte(1), octet)), B.takeBytes(size.get())),
    [null, 1, hex("0a")],
    "01ff010a",
  ],
  [
    "does not wait for a length that is known",
    orMarkedByte(unless(B.byte(1), octet.pipe(B.lengthPrefixed(B.varint())))),
    7,
    "ff07",
  ],
  [
    "reads bits in their order",
    seq(lookahead(B.bits(3)), B.bits(3)).pipe(B.bitwise({ lowFirst: true })),
    [1, 1],
    "01",
  ],
])("a lookahead that %s", (_, parser, value, output) => {
  expect(written(parser, value, UNVERIFIED)).toBe(output);
});

test.each([
  [
    seq(lookahead(name), name),
    ["a", "ab"],
    '[1]: a lookahead would not agree: "a" would be read back as "ab"',
  ],
  [
    seq(lookahead(seq(name)), name),
    [["a"], "b"],
    "[1]: a lookahead would not agree: an array of 1 item would be read back as another value",
  ],
  [seq(name, ignore(P.eof()), integer()), ["a", 1], '[1]: expected end of input, found "1"'],
  [
    seq(alt(name.pipe(C.skip(P.eof())), "-"), integer()),
    ["a", 1],
    '[1]: expected end of input, found "1"',
  ],
  [ahead("ab", name), "a", 'expected "ab", found "a"'],
  [ahead(name.pipe(C.tap(fails)), name), "a", "Error: odd"],
  [
    lookahead(P.anyChar()).pipe(C.dispatch({ a: name, 1: integer() })),
    "b",
    "its tag would pick another case",
  ],
  [
    lookahead(P.anyChar()).pipe(
      C.dispatch({ 1: integer(), 2: integer().pipe(C.must((n) => n < 25, "too large")) }),
    ),
    29,
    "too large",
  ],
  [
    alt(integer().pipe(C.must((n) => n < 5, "too large")), unless("9", integer())),
    9,
    'unexpected "9"',
  ],
])("case %# is refused with no reading back", (parser, value, message) => {
  expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
});

test("a lookahead is run once, however many choices are around it", () => {
  const seen = jest.fn();
  const inmost = ahead(string("a").pipe(C.tap(seen)), seq(name));
  const nested = [1, 2, 3].reduce((inner) => alt(seq(inner), integer()), inmost);
  expect(written(nested, [[[["ab"]]]], UNVERIFIED)).toBe("ab");
  expect(seen).toHaveBeenCalledTimes(1);
});
