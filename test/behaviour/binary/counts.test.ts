import {
  alt,
  custom,
  digit,
  integer,
  lazy,
  letter,
  seq,
  seqObj,
  succeed,
  take,
  variable,
} from "pipeparse";
import {
  atOffset,
  bitSeq,
  bitSeqObj,
  byte,
  cstring,
  encoded,
  int,
  lengthPrefixed,
  restBytes,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import {
  dispatch,
  many,
  map,
  memo,
  next,
  optional,
  recover,
  skip,
  store,
  times,
  to,
} from "pipeparse/combinators";
import { errorOf, hex, mistake } from "../../support/inputs.js";
import { outcome } from "../../support/outcome.js";
import { expectExact } from "../stream/support.js";

describe("a count that is a parser", () => {
  test("is read first", () => {
    expect(takeBytes(uint(8)).parseOrThrow(hex("02 0708"))).toEqual(hex("0708"));
    expect(encoded(uint(64), "utf-16le").parseOrThrow(hex("0000000000000002 e900"))).toBe("é");
    expect(take(integer().pipe(skip(":"))).parseOrThrow("2:🙂a")).toBe("🙂a");
    expect(letter().pipe(times(integer()), many()).parseOrThrow("2ab01c")).toEqual([
      ["a", "b"],
      ["c"],
    ]);
    const long = uint(8).pipe(times(uint(8)));
    expect(long.parseOrThrow(hex("c8" + "07".repeat(200)))).toEqual(Array(200).fill(7));
  });

  test.each([
    [takeBytes(uint(32)), "4-5 expected 4294967295 bytes, found only 1 byte"],
    [encoded(uint(32)), "4-5 expected 4294967295 bytes, found only 1 byte"],
    [uint(8).pipe(times(uint(32))), "5-5 expected 1-byte unsigned integer, found end of input"],
    [
      succeed(0).pipe(times(uint(32))),
      "4-4 a count of 4294967295 is more than the input can supply",
    ],
    [takeBytes(int(32)), "4-4 a count of -1 is negative"],
    [uint(8).pipe(times(succeed(0.5))), "0-0 a count of 0.5 is not a whole number"],
  ])("fails at once where it makes no sense (%#)", (parser, error) => {
    expect(errorOf(parser, hex("ffffffff 01"))).toBe(error);
  });

  test("must give a number, from the same kind of input", () => {
    expect(() => take("2")).toThrow(mistake("take needs a number, or a parser of one"));
    expect(() => takeBytes(integer())).toThrow(
      mistake("takeBytes needs a count that reads the same kind of input"),
    );
    expect(() => take(digit()).parse("1a")).toThrow(
      mistake("take needs a number, but its count's parser gave a string"),
    );
  });

  test("streams", async () => {
    const item = encoded(uint(8)).pipe(times(uint(8)));
    expect((await expectExact(item, hex("02 0161 026263 00 01 00"))).value).toEqual([
      ["a", "bc"],
      [],
      [""],
    ]);
    await expectExact(item, hex("09 0161 0262"));
  });
});

describe("store", () => {
  const size = variable(0);

  test("keeps the value for a later count", () => {
    const entry = seqObj(["size", uint(8).pipe(store(size))], byte(9), [
      "name",
      encoded(size.get()),
    ]);
    expect(entry.pipe(many()).parseOrThrow(hex("020961620009"))).toEqual([
      { size: 2, name: "ab" },
      { size: 0, name: "" },
    ]);
  });

  test("is undone by backtracking", () => {
    expect(
      seq(uint(8).pipe(store(size)), byte(9))
        .pipe(optional(), next(size.get()), skip(restBytes()))
        .parseOrThrow(hex("0200")),
    ).toBe(0);
  });

  test("needs a variable", () => {
    expect(() => store(size.get())).toThrow(mistake("store needs a variable"));
  });
});

describe("dispatch", () => {
  const [one, two] = [uint(8), cstring()];

  test.each([
    [{ 1: one, 2: two }],
    [[undefined, one, two]],
    [
      new Map([
        [1, one],
        [2, two],
      ]),
    ],
  ])("picks from a record, an array or a Map (%#)", (cases) => {
    const items = uint(8).pipe(dispatch(cases), many());
    expect(items.parseOrThrow(hex("0107 026100"))).toEqual([7, "a"]);
    expect(items.parse(hex("0107 00")).error).toMatchObject({
      message: "unknown tag 0",
      code: "unknown-tag",
      span: { start: { offset: 2 }, end: { offset: 3 } },
    });
    expect(errorOf(items, hex("01"))).toBe(
      "1-1 expected 1-byte unsigned integer, found end of input",
    );
  });

  test.each(["constructor", "__proto__", "length", {}, Object.create(null), NaN, -1, 1.5])(
    "has no case for %p",
    (tag) => {
      for (const cases of [{ 0: "a" }, ["a"], new Map([[0, "a"]])])
        expect(succeed(tag).pipe(dispatch(cases, "b")).parseOrThrow("b")).toBe("b");
    },
  );

  test("takes a tag as a key, except in a Map", () => {
    const picks = (tag, cases) => succeed(tag).pipe(dispatch(cases)).parse("a").ok;
    expect([
      picks(1n, { 1: "a" }),
      picks(true, { true: /a/ }),
      picks(70000, { 70000: "a" }),
      picks("0", ["a"]),
    ]).not.toContain(false);
    expect([picks(1n, new Map([[1, "a"]])), picks("1", new Map([[1, "a"]]))]).not.toContain(true);
  });

  test("can be backtracked from, and has thousands of cases", () => {
    const wide = uint(16).pipe(
      dispatch(Array.from({ length: 3000 }, (_, tag) => uint(8).pipe(map((n) => tag + n)))),
    );
    expect(
      alt(wide, uint(16).pipe(to("other")))
        .pipe(many())
        .parseOrThrow(hex("0bb701 0bb8")),
    ).toEqual([3000, "other"]);
  });

  test("needs cases", () => {
    expect(() => dispatch(one)).toThrow(
      mistake("dispatch needs a record, an array or a Map of parsers"),
    );
  });
});

describe("a field", () => {
  const inField = lengthPrefixed(uint(8));

  test("is all that custom sees, in a stream too", async () => {
    const seen = custom((input, offset) => ({ value: [[...input], offset], end: input.length }));
    const item = uint(8).pipe(next(seen), inField);
    expect((await expectExact(item, hex("020708 0109"))).value).toEqual([
      [[7, 8], 1],
      [[9], 1],
    ]);
  });

  test("hides the zero byte after it", () => {
    expect(errorOf(seq(cstring().pipe(inField), byte(0)), hex("01 61 00"))).toBe(
      "2-2 expected 0x00, found end of field",
    );
  });

  test("has a memo of its own", () => {
    const rest = restBytes().pipe(memo());
    const parser = alt(seq(rest.pipe(inField), byte(9)), seq(uint(8), rest));
    expect(parser.parseOrThrow(hex("01 0708"))).toEqual([1, hex("0708")]);
  });

  test("bounds a recovery inside it", () => {
    const items = byte(1).pipe(
      recover(restBytes(), () => null),
      inField,
      many(),
    );
    expect(outcome(items, hex("020707 0101 00"))).toEqual({
      errors: ["1: expected 0x01, found 0x07", "6: expected 0x01, found end of field"],
      recovered: [null, 1, null],
    });
  });
});

describe("varint", () => {
  test.each([
    [{ signed: true }, "3f", 63],
    [{ signed: true }, "40", -64],
    [{ signed: true }, "c0bb78", -123456],
    [{ signed: true }, "ffffffffffffffffff7f", -1],
    [{ bits: 32 }, "ffffffff0f", 2 ** 32 - 1],
    [{ bits: 32 }, "8080808000", 0],
    [{ signed: true, bits: 32 }, "8080808078", -(2 ** 31)],
    [{ signed: true, bits: 32 }, "ffffffff07", 2 ** 31 - 1],
    [{ signed: true, bits: 7 }, "40", -64],
    [{ signed: true, bits: 64, bigint: true }, "8080808080808080807f", -(2n ** 63n)],
  ])("%j reads %s", (options, input, value) => {
    expect(varint(options).parseOrThrow(hex(input))).toBe(value);
  });

  test.each([
    [{ bits: 32 }, "8080808010"],
    [{ bits: 32 }, "808080808000"],
    [{ signed: true, bits: 32 }, "8080808008"],
    [{ signed: true, bits: 32 }, "ffffffff77"],
    [{ signed: true, bits: 32 }, "ffffffffff7f"],
  ])("%j refuses %s", (options, input) => {
    expect(errorOf(varint(options), hex(input))).toBe("0-5 varint does not fit in 32 bits");
  });

  test("needs a real width", () => {
    expect(() => varint({ bits: 0 })).toThrow(
      mistake("varint needs a whole number of bits from 1, but got 0"),
    );
  });
});

test.each([
  [{}, [0x1, 0x234, 0x56]],
  [{ endian: "le" }, [0x5, 0x634, 0x12]],
  [{ lowFirst: true }, [0x6, 0x345, 0x12]],
  [{ endian: "le", lowFirst: true }, [0x2, 0x341, 0x56]],
])("bit fields with %j", (options, [a, b, c]) => {
  expect(bitSeq([4, 12, 8], options).parseOrThrow(hex("123456"))).toEqual([a, b, c]);
  expect(bitSeqObj([["a", 4], 12, ["c", 8]], options).parseOrThrow(hex("123456"))).toEqual({
    a,
    c,
  });
});

describe("a header that stores several numbers", () => {
  const sizes = Array.from({ length: 6 }, () => variable(0));
  const headerOf = (...some) =>
    seqObj(["tag", uint(8)], ...some.map((size) => uint(8).pipe(store(size))));

  test("leaves the latest of each, however other headers come between", () => {
    const all = seq(...sizes.map((size) => size.get()));
    const pair = seq(headerOf(...sizes), headerOf(sizes[3], sizes[0], sizes[3])).pipe(next(all));
    const rounds = Array.from({ length: 40 }, (_, n) => n % 5);
    const input = rounds.flatMap((n) => [0, 9, n, 0, 9, n + 1, 5, 0, 8, n, 2 * n]);
    expect(pair.pipe(many()).parseOrThrow(Uint8Array.from(input))).toEqual(
      rounds.map((n) => [n, n, 0, 2 * n, n + 1, 5]),
    );
  });

  test("does not hide left recursion", () => {
    const rule = lazy(() => seq(headerOf(sizes[0], sizes[1]).pipe(atOffset(0)), rule));
    expect(() => rule.parse(hex("010203"))).toThrow(/left recursion/);
  });
});
