import * as P from "pipeparse";
import * as B from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { hex } from "../../support/inputs.js";
import { refusal, UNVERIFIED, written } from "../../support/writing.js";

const { alt, ignore, integer, seq } = P;
const [size, other] = [P.variable(0), P.variable(5)];
const octet = B.uint(8);
const stored = (count) => ignore(count.pipe(C.store(size)));
const colon = integer().pipe(C.skip(":"));
const doubled = size.get().pipe(C.map((n) => 2 * n));
const never = C.must(() => false, "never");
const counted = ignore(size.update((n) => n + 1));
const letters = (length) => "a".repeat(length);

test.each([
  ["its first value", seq(other.get()), [5], ""],
  ["undefined, once it is set so", seq(ignore(other.set(undefined)), other.get()), [undefined], ""],
  ["what updates make of it", seq(counted, counted, P.take(size.get())), ["ab"], "ab"],
  ["its first value again", seq(counted, ignore(size.set(0)), size.get()), [0], ""],
  ["what is made of it", seq(colon.pipe(C.store(size)), doubled), [2, 4], "2:"],
  [
    "none of an abandoned alternative",
    seq(alt(colon.pipe(C.store(size), never), integer()), size.get()),
    [2, 0],
    "2",
  ],
  [
    "a later use, though another is set between",
    seq(stored(colon), ignore(other.set(1)), other.get()),
    [1],
    "0:",
  ],
  [
    "what text that is given stores",
    seq(colon.pipe(C.store(size), C.text()), size.get()),
    ["2:", 2],
    "2:",
  ],
  ["its value in text that is given", seq(counted, P.take(size.get()).pipe(C.text())), ["a"], "a"],
  ["what a get is given", seq(stored(colon), size.get()), [12], "12:"],
  [
    "what the alternative that is kept needs",
    seq(stored(colon), alt(P.take(size.get()).pipe(never), P.take(2)), P.take(size.get())),
    ["ab", letters(10)],
    "10:ab" + letters(10),
  ],
  [
    "its guess again, after an alternative that needed more room",
    seq(stored(colon), alt(P.take(size.get()).pipe(never), P.rest())),
    [letters(10)],
    "0:" + letters(10),
  ],
  [
    "a value of one digit after the space before it",
    seq(P.keyword("n").pipe(C.skip(P.trivia())), stored(colon), size.get()),
    ["n", 7],
    "n 7:",
  ],
  [
    "a length that is a choice",
    seq(stored(alt(P.string("-").pipe(C.to(0)), colon)), P.take(size.get())),
    ["ab"],
    "2:ab",
  ],
  [
    "a length after the space before it",
    seq(P.keyword("n").pipe(C.skip(P.trivia())), stored(colon), P.take(size.get())),
    ["n", "ab"],
    "n 2:ab",
  ],
])("a variable has %s", (_, parser, value, text) => {
  expect(written(parser, value, UNVERIFIED)).toBe(text);
  expect(written(parser, value)).toBe(text);
});

test.each([
  [seq(colon.pipe(C.store(size)), doubled), [2, 5], "[1]: expected 4, found 5"],
  [
    seq(stored(colon), doubled),
    [4],
    "[0]: expected 0 and not 4, as nothing gives the value that was stored and dropped: keep it, or derive this by mapBoth",
  ],
  [seq(stored(colon), other.get().pipe(C.map(String))), ["6"], '[0]: expected "5", found "6"'],
  [seq(P.abort("unsupported")), [1], "[0]: unsupported"],
  [seq(ignore(size.get().pipe(never))), [], "never"],
  [
    seq(stored(octet), B.takeBytes(size.get())),
    [new Uint8Array(256)],
    "[0]: a count of 256 bytes cannot be written: expected an integer from 0 to 255, found 256",
  ],
])("case %# is refused", (parser, value, message) => {
  expect(refusal(parser, value, UNVERIFIED).message).toBe(message);
});

describe("a length", () => {
  const passesFor = (count, length) => {
    const seen = jest.fn(() => true);
    const body = B.restBytes().pipe(C.must(seen, "seen"), B.lengthPrefixed(count));
    const output = written(body, new Uint8Array(length), UNVERIFIED);
    return [output.slice(0, -2 * length), seen.mock.calls.length];
  };

  test("takes another pass only if it is wider than its guess", () => {
    expect(passesFor(B.varint(), 127)).toEqual(["7f", 1]);
    expect(passesFor(B.varint(), 128)).toEqual(["8001", 2]);
  });

  test("that is stored as well is seen by what follows it", () => {
    const field = B.restBytes().pipe(B.lengthPrefixed(B.varint().pipe(C.store(size))));
    expect(written(seq(field, size.get()), [hex("0a0b"), 2], UNVERIFIED)).toBe("020a0b");
    const twice = seq(field, B.takeBytes(size.get())).pipe(C.many());
    const rounds = Array(20).fill([hex("0a"), hex("0b")]);
    expect(written(twice, rounds)).toBe("010a0b".repeat(20));
  });

  test("that is stored gives way to what its field stores", () => {
    const field = octet.pipe(C.store(size), B.lengthPrefixed(B.varint().pipe(C.store(size))));
    expect(written(seq(field, size.get()), [7, 7])).toBe("0107");
    expect(written(seq(field, size.get()), [0, 0])).toBe("0100");
  });

  test("of an abandoned alternative adds nothing to the field around it", () => {
    const seen = jest.fn(() => true);
    const wide = B.restBytes().pipe(B.lengthPrefixed(B.varint()), never);
    const field = alt(wide, B.restBytes()).pipe(B.lengthPrefixed(octet), C.must(seen, "seen"));
    expect(written(field, new Uint8Array(200), UNVERIFIED)).toBe("c8" + "00".repeat(200));
    expect(seen).toHaveBeenCalledTimes(1);
  });

  test("is refused if its own width keeps changing it", () => {
    // A count of 1 takes two bytes and leaves no padding; a count of 0 takes one, and leaves one.
    const count = alt(B.byte(0).pipe(C.to(0)), B.bytes([1, 1]).pipe(C.to(1)));
    expect(refusal(B.align(2).pipe(B.lengthPrefixed(count)), undefined).message).toBe(
      "its lengths depend on each other, and do not settle",
    );
  });
});
