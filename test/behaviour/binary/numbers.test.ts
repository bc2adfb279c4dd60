import fc from "fast-check";
import { seq } from "pipeparse";
import { byte, float, int, uint, varint } from "pipeparse/binary";
import { many, next } from "pipeparse/combinators";
import { errorOf, hex, mistake } from "../../support/inputs.js";

const seeded = { seed: 4, numRuns: 60 };
const inView = (bytes) => Buffer.concat([Buffer.of(9, 9, 9), bytes, Buffer.of(9)]).subarray(3, -1);

describe.each(["be", "le"])("in %s order, in a view with an offset", (endian) => {
  const order = endian.toUpperCase();
  const agrees = (parser, size, read) => {
    const second = byte(7).pipe(next(parser));
    const examples = [0, 0x7f, 0x80, 0xff].map((value) => [new Uint8Array(size).fill(value)]);
    fc.assert(
      fc.property(fc.uint8Array({ minLength: size, maxLength: size }), (bytes) => {
        expect(second.parseOrThrow(inView(Buffer.of(7, ...bytes)))).toBe(read(Buffer.from(bytes)));
      }),
      { ...seeded, examples },
    );
  };

  test.each([8, 16, 24, 32, 40, 48])("%d-bit integers agree with Buffer", (bits) => {
    agrees(uint(bits, endian), bits / 8, (bytes) => bytes["readUInt" + order](0, bits / 8));
    agrees(int(bits, endian), bits / 8, (bytes) => bytes["readInt" + order](0, bits / 8));
  });

  test("64-bit integers and floats agree with Buffer", () => {
    agrees(uint(64, endian), 8, (bytes) => bytes["readBigUInt64" + order]());
    agrees(int(64, endian), 8, (bytes) => bytes["readBigInt64" + order]());
    agrees(float(32, endian), 4, (bytes) => bytes["readFloat" + order]());
    agrees(float(64, endian), 8, (bytes) => bytes["readDouble" + order]());
  });
});

test("big-endian is the default", () => {
  const all = seq(uint(16), int(16), float(32));
  expect(all.parseOrThrow(hex("0102 fffe 3fc00000"))).toEqual([258, -2, 1.5]);
});

test("a field never reads past the end of its view", () => {
  expect(errorOf(uint(32), hex("010203"))).toBe(
    "0-3 expected 4-byte unsigned integer, found only 3 bytes",
  );
  expect(errorOf(int(8), hex(""))).toBe("0-0 expected 1-byte integer, found end of input");
  expect(errorOf(seq(uint(8), float(32)), hex("01020304"))).toBe(
    "1-4 expected 4-byte float, found only 3 bytes",
  );
});

test("one parser reads each input through a view of its own", () => {
  const parser = float(32).pipe(many());
  expect(parser.parseOrThrow(hex("3fc00000"))).toEqual([1.5]);
  expect(parser.parseOrThrow(hex("80000000 7f800000"))).toEqual([-0, Infinity]);
});

test("a bad width or byte order is refused at once", () => {
  const widths = "needs a width of 8, 16, 24, 32, 40, 48 or 64 bits";
  expect(() => uint(12)).toThrow(mistake(`uint ${widths}, but got 12`));
  expect(() => int(56)).toThrow(mistake(`int ${widths}, but got 56`));
  expect(() => float(16)).toThrow(mistake("float needs a width of 32 or 64 bits, but got 16"));
  expect(() => uint(8, "LE")).toThrow(mistake('uint needs "be" or "le" as its byte order'));
});

test("text and arrays are not bytes", () => {
  expect(() => uint(8).parse("a")).toThrow("must be a Uint8Array");
  expect(() => varint().parse([1])).toThrow("must be a Uint8Array");
});

describe("varint", () => {
  const encode = (value) =>
    value < 0x80n ? [Number(value)] : [Number(value & 0x7fn) | 0x80, ...encode(value >> 7n)];

  test("reads what an encoder writes, at any size", () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 2n ** 300n), fc.maxSafeNat(), (big, safe) => {
        const input = Uint8Array.of(...encode(big), ...encode(BigInt(safe)));
        expect(seq(varint({ bigint: true }), varint()).parseOrThrow(input)).toEqual([big, safe]);
      }),
      seeded,
    );
  });

  test("rejects what a number would round", () => {
    expect(varint().parseOrThrow(hex("ffffffffffffff0f"))).toBe(2 ** 53 - 1);
    expect(errorOf(varint(), hex("8080808080808010"))).toBe(
      "0-8 varint is too large to hold exactly",
    );
    expect(errorOf(varint(), hex("ff".repeat(200) + "01"))).toMatch("too large");
  });

  test("allows padding", () => {
    expect(varint().parseOrThrow(hex("81" + "80".repeat(200) + "00"))).toBe(1);
  });

  test("says where it was cut off", () => {
    expect(errorOf(varint(), hex(""))).toBe("0-0 expected varint, found end of input");
    expect(errorOf(varint(), hex("8080"))).toBe(
      "2-2 expected the rest of a varint, found end of input",
    );
  });
});
