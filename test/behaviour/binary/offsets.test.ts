import { alt, lazy, seq, succeed, variable } from "pipeparse";
import {
  align,
  atOffset,
  byte,
  cstring,
  int,
  lengthPrefixed,
  origin,
  restBytes,
  takeBytes,
  uint,
} from "pipeparse/binary";
import {
  chain,
  context,
  many,
  map,
  memo,
  next,
  optional,
  recover,
  reparse,
  skip,
  store,
  times,
  to,
} from "pipeparse/combinators";
import { errorOf, hex, mistake } from "../../support/inputs.js";
import { outcome } from "../../support/outcome.js";
import { drain, expectExact, stream } from "../stream/support.js";

const prefix = { prefix: true };
const pointer = atOffset(int(8));
const inField = lengthPrefixed(uint(8));
const words = (numbers) =>
  Uint8Array.from(numbers.flatMap((n) => [n >>> 24, n >>> 16, n >>> 8, n]));

describe("atOffset", () => {
  test("reads elsewhere, and consumes only its count", () => {
    expect(cstring().pipe(pointer, times(2)).parse(hex("02 fe 6162 00"), prefix)).toEqual({
      ok: true,
      value: ["ab", "b"],
      end: 2,
    });
    expect(uint(8).pipe(atOffset(0n)).parse(hex("0708"), { start: 1, prefix: true })).toEqual({
      ok: true,
      value: 7,
      end: 1,
    });
    expect(restBytes().pipe(pointer).parseOrThrow(hex("01"))).toEqual(hex(""));
  });

  test("fails outside the input", () => {
    expect(errorOf(uint(8).pipe(pointer), hex("0300"))).toBe(
      "0-1 an offset of 3 is outside the input",
    );
    expect(errorOf(uint(8).pipe(pointer), hex("fd00"))).toBe(
      "0-1 an offset of -3 is outside the input",
    );
    expect(alt(uint(8).pipe(pointer), byte(3)).parseOrThrow(hex("03"))).toBe(3);
  });

  test("shows an error where it is, behind or ahead", () => {
    const parser = seq(
      takeBytes(2),
      byte(9).pipe(optional()),
      byte(1).pipe(context("target"), pointer),
    );
    expect(errorOf(parser, hex("0007 01 00"))).toBe("1-2 expected 0x01, found 0x07");
    expect(parser.parse(hex("0007 04 0008")).error).toMatchObject({
      expected: ["0x01"],
      found: "0x08",
      context: ["target"],
      span: { start: { offset: 4 } },
    });
  });

  test("leaves no trace of what a parser expected there", () => {
    const parser = seq(byte(1).pipe(many(), pointer), byte(2));
    expect(errorOf(parser, hex("02 07 0101 09"))).toBe("1-2 expected 0x02, found 0x07");
  });

  test("keeps the variables that are set there", () => {
    const size = variable(0);
    expect(
      uint(8)
        .pipe(store(size), atOffset(-1), next(takeBytes(size.get())))
        .parseOrThrow(hex("0702")),
    ).toEqual(hex("0702"));
  });

  test("is not confined by a field, but is by its origin's", () => {
    const far = uint(8).pipe(pointer);
    expect(far.pipe(inField).parseOrThrow(hex("01 03 00 09"), prefix)).toBe(9);
    const record = far.pipe(skip(restBytes()), origin(), inField);
    expect(record.pipe(many()).parseOrThrow(hex("02 0107 02 ff08"))).toEqual([7, 8]);
    expect(errorOf(record, hex("02 0307 0000"))).toBe("1-2 an offset of 3 is outside the input");
    expect(errorOf(record, hex("02 0207 0000"))).toBe(
      "3-3 expected 1-byte unsigned integer, found end of field",
    );
  });

  test("counts from the start of a value that is reparsed", () => {
    expect(
      byte(0)
        .pipe(next(takeBytes(2)), reparse(uint(8).pipe(pointer, skip(restBytes()))))
        .parseOrThrow(hex("00 0107")),
    ).toBe(7);
  });

  test("lets a recovery act behind it or around it", () => {
    const mend = recover(uint(8), () => null);
    const expected = { errors: ["1: expected 0x01, found 0x07"], recovered: null };
    expect(outcome(byte(1).pipe(mend, pointer), hex("0107"), prefix)).toEqual(expected);
    expect(outcome(byte(1).pipe(pointer, mend), hex("0107"), prefix)).toEqual(expected);
    expect(outcome(byte(1).pipe(mend, atOffset(1), times(2)), hex("0107"), prefix).errors).toEqual(
      expected.errors,
    );
  });

  test("lets a recovery act on a value that was rewritten behind it", () => {
    const inner = byte(1).pipe(recover(uint(8), () => null));
    const rewritten = uint(8).pipe(
      map((n) => Uint8Array.of(n)),
      reparse(inner),
    );
    expect(rewritten.pipe(pointer).parse(hex("0107"), prefix).recovered).toBe(null);
  });
});

describe("a loop of pointers is a limit", () => {
  const ruled = lazy(() => ruled.pipe(pointer));
  const memoized = lazy(() => memoized.pipe(pointer)).pipe(memo());
  const fixed = lazy(() => fixed.pipe(atOffset(0)));
  const made = () => uint(8).pipe(chain((offset) => made().pipe(atOffset(offset))));
  const depth = variable(0);
  const counting = lazy(() => depth.update((n) => n + 1).pipe(next(counting.pipe(pointer))));

  test.each(Object.entries({ ruled, memoized, fixed, made: made(), counting }))(
    "%s",
    (_, parser) => {
      for (const input of ["00", "01 02 03 01"])
        expect(parser.parse(hex(input)).error.kind).toBe("limit");
    },
  );

  test("and is named", () => {
    expect(errorOf(ruled, hex("01 01"))).toBe("1-2 pointers form a loop");
  });
});

describe("pointers that share", () => {
  const link = atOffset(uint(32));
  /** A count, then that many pointers to more of the same. */
  const tree = lazy(() =>
    tree.pipe(
      link,
      times(uint(32)),
      map((parts) => parts.reduce((a, b) => a + b, 1)),
    ),
  );
  const levels = (count, fan) =>
    words([
      ...Array.from({ length: count }, (_, level) => [
        fan,
        ...Array(fan).fill(4 * (fan + 1) * (level + 1)),
      ]).flat(),
      0,
    ]);

  test.each([
    [60, 2],
    [5, 200],
  ])("end in a limit on %d levels of %d", (count, fan) => {
    const padded = new Uint8Array(1e6);
    padded.set(levels(count, fan));
    expect(tree.parse(padded, prefix).error).toMatchObject({
      kind: "limit",
      code: "pointer-fan-out",
    });
  });

  test("give the value under memo", () => {
    const shared = lazy(() =>
      shared.pipe(
        link,
        times(uint(32)),
        map((parts) => parts[0] + parts[1] || 1),
      ),
    ).pipe(memo());
    expect(shared.parseOrThrow(levels(60, 2), prefix)).toBe(2 ** 60);
  });

  test("are followed however many lead to one place, one table or one chain", () => {
    expect(tree.parseOrThrow(levels(1, 100_000), prefix)).toBe(100_001);
    expect(tree.parseOrThrow(levels(2, 400), prefix)).toBe(1 + 400 + 400 ** 2);
    const chained = Array.from({ length: 120 }, (_, index) => [1, 4004 + 8 * (index + 1)]).flat();
    expect(tree.parseOrThrow(words([1000, ...Array(1000).fill(4004), ...chained, 0]), prefix)).toBe(
      121_001,
    );
  });
});

describe("align", () => {
  const padded = uint(8).pipe(skip(align(4)));

  test("counts from the origin", () => {
    expect(seq(align(4), padded, padded).parseOrThrow(hex("07000000 08ffffff"))).toEqual([
      undefined,
      7,
      8,
    ]);
    expect(
      byte(1)
        .pipe(next(padded.pipe(origin())))
        .parseOrThrow(hex("01 07000000")),
    ).toBe(7);
    expect(padded.pipe(inField).parseOrThrow(hex("03 070000"))).toBe(7);
  });

  test("needs its padding, and a size", () => {
    expect(errorOf(padded, hex("0700"))).toBe("1-2 expected 3 bytes, found only 1 byte");
    expect(() => align(0)).toThrow(mistake("align needs a whole number from 1, but got 0"));
  });

  test("counts from the start of a stream", async () => {
    const item = seq(uint(8), padded, uint(8));
    expect((await expectExact(item, hex("01020000 03 040500 06"))).ok).toBe(true);
  });
});

describe("in a stream", () => {
  test.each(["03 016100 02 0100", "03 046100 02 0100", "02 0161 0100", "03 fe6100"])(
    "pointers stay in their item's field: %s",
    async (input) => {
      await expectExact(cstring().pipe(pointer, skip(restBytes()), origin(), inField), hex(input));
    },
  );

  test.each(["01 03 01 01 01 00", "01 09 01 00", "01 ff 01 00", "01 02"])(
    "or wait for what they lead to: %s",
    async (input) => {
      await expectExact(uint(8).pipe(pointer, inField, origin()), hex(input));
    },
  );

  test("a pointer needs an origin", async () => {
    const refusal = mistake("in a stream, atOffset needs an origin inside the item");
    const item = uint(8).pipe(pointer);
    expect(() => stream(item.pipe(inField), [])).toThrow(refusal);
    expect(
      (
        await drain(
          stream(
            succeed(0).pipe(
              chain(() => item),
              to(1),
            ),
            [hex("00")],
          ),
        )
      ).error,
    ).toEqual(refusal);
  });
});
