import { alt, eof, lookahead, seq, variable } from "pipeparse";
import { bits, bitwise, takeBytes, uint, withChecksum } from "pipeparse/binary";
import { label, many, mark, must, named, next, store, text, times } from "pipeparse/combinators";
import { lint, railroad, sample, toEbnf, trace } from "pipeparse/inspect";
import { createFeed } from "pipeparse/stream";
import { errorOf, hex, mistake } from "../../support/inputs.js";

const width = variable(0);
const zero = bits(1).pipe(must((bit) => bit === 0, "not zero"));
const sum = (bytes) => bytes.reduce((total, byte) => total + byte, 0) % 256;

test.each([
  [seq(bits(3), bits(7)), {}, "a0c0", [5, 3]],
  [seq(bits(3), bits(7)), { lowFirst: true }, "1d02", [5, 67]],
  [seq(bits(4, { signed: true }), bits(0, { signed: true })), {}, "f0", [-1, 0]],
  [bits(4).pipe(next(bits(64, { bigint: true, signed: true }))), {}, "0fffffffffffffffe0", -2n],
  [bits(64, { bigint: true }), { lowFirst: true }, "0100000000000080", 2n ** 63n + 1n],
  [bits(53), {}, "fffffffffffff8", Number.MAX_SAFE_INTEGER],
  [bits(2).pipe(store(width), next(bits(width.get()).pipe(times(2)))), {}, "d9", [3, 1]],
  [
    seq(zero.pipe(many(), text()), lookahead(bits(2)), alt(zero, bits(6)), eof()),
    {},
    "31",
    [[0, 0], 3, 49, undefined],
  ],
])("case %# is read", (parser, options, input, value) => {
  expect(parser.pipe(bitwise(options)).parseOrThrow(hex(input))).toEqual(value);
});

test("it ends at a whole byte, and shares variables and offsets with the bytes", () => {
  const parser = seq(
    uint(8),
    bits(2).pipe(store(width), mark(), bitwise()),
    takeBytes(width.get()),
  );
  expect(parser.parseOrThrow(hex("00 7f 09"))).toMatchObject([
    0,
    { start: { offset: 1 }, end: { offset: 2 } },
    hex("09"),
  ]);
});

test.each([
  [seq(bits(11), zero), "00 0010", "2-3 not zero (byte 2, bit 3)"],
  [
    seq(bits(3), bits(9).pipe(label("size"))),
    "00 ff",
    "1-2 expected size, found 0xff (byte 1, bit 3)",
  ],
  [seq(bits(8), bits(1)), "00 ff", "2-2 expected 1 bit, found end of input (byte 2, bit 0)"],
  [bits(56), "00 ffffffffffffff", "1-8 field of bits is too large to hold exactly (byte 1, bit 0)"],
])("case %# has an error that gives the byte and the bit", (parser, input, error) => {
  expect(errorOf(uint(8).pipe(next(parser.pipe(bitwise()))), hex(input))).toBe(error);
});

test("bits and bytes do not mix", () => {
  expect(() => uint(8).pipe(bitwise())).toThrow(mistake("bitwise needs a parser of bits"));
  expect(() => bits(8).parse(hex("00"))).toThrow(TypeError);
});

test("a checksum is a number or bytes, and a wrong one is shown where it stands", () => {
  const checked = uint(16).pipe(withChecksum(uint(8), sum));
  expect(checked.parseOrThrow(hex("010203"))).toBe(258);
  expect(errorOf(checked, hex("010204"))).toBe("2-3 the checksum is 0x04, but the bytes give 0x03");
  expect(checked.parse(hex("010204")).error.code).toBe("bad-checksum");
  const mirrored = uint(16).pipe(withChecksum(takeBytes(2), (bytes) => bytes.toReversed()));
  expect(["01020201", "01020102"].map((input) => mirrored.parse(hex(input)).ok)).toEqual([
    true,
    false,
  ]);
});

const frame = seq(bits(bits(3)), bits(9)).pipe(
  named("Fields"),
  bitwise({ lowFirst: true }),
  withChecksum(uint(8), sum),
);

test("samples of both are read alike whole and a byte at a time", () => {
  const inputs = sample(frame, { count: 20 });
  const feed = createFeed(frame);
  const items = inputs.flatMap((input) =>
    [...input].flatMap((byte) => [...feed.push(Uint8Array.of(byte))]),
  );
  expect(items).toEqual(inputs.map((input) => frame.parseOrThrow(input)));
});

test("the tools look inside", () => {
  expect(toEbnf(frame)).toContain("9 bits");
  expect(railroad(frame)).toContain("that many bits");
  expect(lint(frame)).toEqual([]);
  expect(JSON.stringify(trace(frame, hex("000000")))).toContain("Fields");
});
