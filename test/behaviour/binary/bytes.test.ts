import { alt, digit, seq, skipPast } from "pipeparse";
import {
  anyByte,
  byte,
  bytes,
  cstring,
  encoded,
  float,
  int,
  lengthPrefixed,
  restBytes,
  takeBytes,
  uint,
  varint,
} from "pipeparse/binary";
import {
  chain,
  infixLeft,
  many,
  manyTill,
  mark,
  precedence,
  recover,
  sepBy,
  skip,
  text,
  times,
} from "pipeparse/combinators";
import { errorOf, hex, mistake } from "../../support/inputs.js";

describe("literals", () => {
  test("match, and name what they expected", () => {
    const any = alt(byte(0), bytes("GIF"), bytes([0xca, 0xfe]), bytes(hex("ca01"))).pipe(many());
    expect(any.parseOrThrow(hex("00 474946 cafe ca01 00"))).toEqual([
      0,
      hex("474946"),
      hex("cafe"),
      hex("ca01"),
      0,
    ]);
    const expected = '"GIF", 0x00, 0xca 0x01, 0xca 0xfe or end of input';
    expect(errorOf(any, hex("00 4749"))).toBe(`1-2 expected ${expected}, found 0x47`);
    expect(errorOf(any, hex("00 ff"))).toBe(`1-2 expected ${expected}, found 0xff`);
    expect(errorOf(seq(anyByte(), anyByte()), hex("ff"))).toBe(
      "1-1 expected any byte, found end of input",
    );
    expect(bytes([]).parseOrThrow(hex(""))).toEqual(hex(""));
  });

  test("do not change with their argument or their value", () => {
    const given = Uint8Array.of(1, 2);
    const parser = bytes(given);
    given[0] = 9;
    parser.parseOrThrow(hex("0102")).fill(9);
    expect(parser.parseOrThrow(hex("0102"))).toEqual(hex("0102"));
  });

  test.each([
    [() => byte(256), "byte needs values from 0x00 to 0xff, but got 0x100"],
    [() => byte(-1), "byte needs values from 0x00 to 0xff, but got -1"],
    [() => bytes([255, 0x1ff]), "bytes needs values from 0x00 to 0xff, but got 0x1ff"],
    [() => bytes([1.5]), "bytes needs values from 0x00 to 0xff, but got 1.5"],
    [() => bytes("é"), 'bytes needs ASCII text, but got "é"'],
    [() => bytes(1), "bytes needs an array of bytes or an ASCII string"],
  ])("%# refuse what is not a byte", (make, message) => {
    expect(make).toThrow(mistake(message));
  });
});

test("takeBytes and restBytes give views, not copies", () => {
  const input = hex("01020304");
  const [first, others] = seq(takeBytes(1n), restBytes()).parseOrThrow(input);
  input.fill(7);
  expect([first, others]).toEqual([hex("07"), hex("070707")]);
  expect(seq(takeBytes(0), restBytes()).parseOrThrow(hex(""))).toEqual([hex(""), hex("")]);
  expect(errorOf(takeBytes(1), hex(""))).toBe("0-0 expected 1 byte, found end of input");
});

test.each([Uint8Array, Buffer])("a view of a part of a larger %p is of that class", (Class) => {
  const input = Class.from([1, 2, 3, 4, 5]).subarray(1, 4);
  const [, view] = seq(takeBytes(1), restBytes()).parseOrThrow(input);
  expect(view).toStrictEqual(Class.from([3, 4]));
  expect(view.byteOffset).toBe(input.byteOffset + 1);
});

describe.each([
  ["takeBytes", (length) => length.pipe(chain(takeBytes))],
  ["encoded", (length) => length.pipe(chain(encoded))],
  ["lengthPrefixed", (length) => restBytes().pipe(lengthPrefixed(length))],
])("%s with a length from the input", (_, make) => {
  test("fails on 4 GB in 5 bytes", () => {
    expect(errorOf(make(uint(32)), hex("ffffffff01"))).toBe(
      "4-5 expected 4294967295 bytes, found only 1 byte",
    );
    expect(errorOf(make(uint(64)), hex("ff".repeat(8)))).toMatch(/^8-8 expected 1844\d+ bytes/);
  });

  test("fails on one that is negative or not whole", () => {
    expect(errorOf(make(int(8)), hex("ff01"))).toBe("1-1 a count of -1 is negative");
    expect(errorOf(make(float(32)), hex("3fc00000"))).toBe(
      "4-4 a count of 1.5 is not a whole number",
    );
  });
});

describe("strings", () => {
  test("are decoded whole, with a byte-order mark kept as data", () => {
    expect(encoded(7).parseOrThrow(hex("efbbbf f09f9880"))).toBe("\ufeff😀");
    expect(encoded(4, "utf-16be").parseOrThrow(hex("feff 00e9"))).toBe("\ufeffé");
    expect(encoded(2, "latin1").parseOrThrow(hex("ffe9"))).toBe("ÿé");
    expect(encoded(0, "latin1").parseOrThrow(hex(""))).toBe("");
    expect(cstring().pipe(many()).parseOrThrow(hex("c3a900 00 6100"))).toEqual(["é", "", "a"]);
    expect(cstring("latin1").parseOrThrow(hex("e900"))).toBe("é");
  });

  test.each([0, 1, 32, 33])("of %d ASCII characters, with or without one more", (size) => {
    for (const text of ["\x7f".repeat(size), "a".repeat(size) + "\x80"]) {
      const input = Buffer.from(text);
      expect(encoded(input.length).parseOrThrow(input)).toBe(text);
    }
    expect(encoded(size + 1).parse(hex("61".repeat(size) + "80")).ok).toBe(false);
    expect(encoded(2 * size, "utf-16le").parseOrThrow(hex("6100".repeat(size)))).toBe(
      "a".repeat(size),
    );
  });

  test("are rejected if invalid, even where the value is dropped", () => {
    const dropped = byte(1).pipe(skip(encoded(2)));
    expect(errorOf(dropped, hex("01 61c3"))).toBe("1-3 text is not valid utf-8");
    expect(dropped.parseOrThrow(hex("01 6162"))).toBe(1);
    expect(errorOf(cstring(), hex("ff00"))).toBe("0-1 text is not valid utf-8");
  });

  test.each(["windows-1252", "latin1"])("in %s have the euro sign and quotes", (label) => {
    expect(encoded(3, label).parseOrThrow(hex("809394"))).toBe("€“”");
    expect(cstring(label).pipe(many()).parseOrThrow(hex("8000 ff8000"))).toEqual(["€", "ÿ€"]);
  });

  test("that end inside a character leave no trace in the next one", () => {
    expect(errorOf(encoded(1, "shift_jis"), hex("82"))).toBe("0-1 text is not valid shift_jis");
    expect(encoded(2, "shift_jis").parseOrThrow(hex("82a0"))).toBe("あ");
  });

  test("need their terminator inside the view", () => {
    expect(errorOf(cstring(), hex("6162"))).toBe("2-2 expected 0x00, found end of input");
    expect(errorOf(cstring(), hex(""))).toBe(
      "0-0 expected zero-terminated string, found end of input",
    );
  });

  test("refuse a bad encoding at once", () => {
    expect(() => encoded(-1, "utf-9")).toThrow(
      mistake('encoded does not know the encoding "utf-9"'),
    );
    expect(() => cstring("utf-16")).toThrow(
      mistake("cstring cannot read UTF-16, which has zero bytes"),
    );
  });
});

describe("lengthPrefixed", () => {
  const record = uint(16).pipe(many(), lengthPrefixed(varint()));

  test("bounds its parser, and nests", () => {
    const records = record.pipe(many(), lengthPrefixed(uint(8)));
    expect(seq(records, anyByte()).parseOrThrow(hex("06 0400010002 00 09"))).toEqual([
      [[1, 2], []],
      9,
    ]);
  });

  test("places errors in the whole input, and does not show the next field as found", () => {
    const pair = seq(uint(8), uint(8)).pipe(lengthPrefixed(uint(8)), many());
    expect(errorOf(pair, hex("020102 0101 020102"))).toBe(
      "5-5 expected 1-byte unsigned integer, found end of field",
    );
    expect(errorOf(pair, hex("03010203"))).toBe("3-4 expected end of input, found 0x03");
  });

  test("refuses parsers of text", () => {
    const refusal = mistake("lengthPrefixed needs parsers of bytes");
    expect(() => lengthPrefixed(digit())).toThrow(refusal);
    expect(() => digit().pipe(lengthPrefixed(uint(8)))).toThrow(refusal);
  });
});

test("the general operators work on bytes, which are one line", () => {
  expect(
    uint(8)
      .pipe(sepBy(byte(0)))
      .parseOrThrow(hex("01 00 02")),
  ).toEqual([1, 2]);
  expect(
    anyByte()
      .pipe(manyTill(byte(0)), text())
      .parseOrThrow(hex("0100")),
  ).toEqual(hex("0100"));
  const difference = int(8).pipe(precedence([[infixLeft(bytes("-"), (a, _, b) => a - b)]]));
  expect(difference.parseOrThrow(hex("09 2d 02 2d 03"))).toBe(4);
  expect(anyByte().pipe(times(2), mark()).parseOrThrow(hex("0a0a")).end).toEqual({
    offset: 2,
    line: 1,
    column: 3,
  });
  const frame = byte(1).pipe(
    skip(byte(0)),
    recover(skipPast(byte(0)), () => null),
  );
  expect(frame.pipe(many()).parse(hex("0100 0200 0100")).recovered).toEqual([1, null, 1]);
});
