import { readFileSync } from "node:fs";
import { encode, ExtData } from "@msgpack/msgpack";
import fc from "fast-check";
import { Extension, msgpack } from "../../examples/msgpack.js";
import { errorOf, hex } from "../support/inputs.js";

/** Our extensions as the encoder's. */
const theirs = (value) => {
  if (value instanceof Extension) return new ExtData(value.type, value.data);
  if (Array.isArray(value)) return value.map(theirs);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, theirs(part)]));
};
const roundTrip = (value, options?) =>
  expect(msgpack.parseOrThrow(encode(theirs(value), options))).toEqual(value);

const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false),
    fc.integer({ min: -200, max: 300 }),
    fc.integer(),
    fc.maxSafeInteger(),
    // The encoder writes -0 as the integer 0.
    fc.double().filter((number) => !Object.is(number, -0)),
    fc.string({ unit: "binary", maxLength: 80 }),
    fc.uint8Array({ maxLength: 20 }),
    fc.date({ noInvalidDate: true }),
    fc
      .tuple(fc.nat(127), fc.uint8Array({ maxLength: 17 }))
      .map(([type, data]) => new Extension(type, data)),
    fc.array(tie("value"), { maxLength: 18 }),
    fc.dictionary(fc.string(), tie("value"), { maxKeys: 18, noNullPrototype: true }),
  ),
}));

test("random values come back from the encoder", () => {
  fc.assert(
    fc.property(values, (value) => roundTrip(value)),
    { seed: 4, numRuns: 500 },
  );
});

test.each([0, 1, 2, 4, 8, 15, 16, 31, 32, 255, 256, 65535, 65536])(
  "every format of size %d",
  (size) => {
    const indexes = Array.from({ length: size }, (_, index) => index);
    const data = Uint8Array.from(indexes);
    for (const value of [
      "a".repeat(size),
      data,
      new Extension(-128, data),
      indexes,
      { ...indexes },
    ]) {
      const encoded = encode(theirs(value));
      expect(Buffer.compare(encode(theirs(msgpack.parseOrThrow(encoded))), encoded)).toBe(0);
    }
  },
);

test("numbers at the edge of every width, and each layout of a timestamp", () => {
  const edges = [5, 7, 8, 15, 16, 31, 32, 52].flatMap((bits) => [
    2 ** bits,
    2 ** bits - 1,
    -(2 ** bits),
    -(2 ** bits) - 1,
  ]);
  roundTrip(edges);
  roundTrip([2n ** 64n - 1n, -(2n ** 63n), 2n ** 53n], { useBigInt64: true });
  roundTrip(1.5, { forceFloat32: true });
  roundTrip([1000, 1001, (2 ** 34 - 1) * 1000, 2 ** 34 * 1000, -1].map((time) => new Date(time)));
});

test("keys that are not strings give a Map, and __proto__ is an ordinary key", () => {
  expect(msgpack.parseOrThrow(hex("82 01 c2 a131 c3"))).toEqual(
    new Map([
      [1, false],
      ["1", true],
    ]),
  );
  expect(Object.keys(msgpack.parseOrThrow(encode(JSON.parse('{"__proto__":1}'))))).toEqual([
    "__proto__",
  ]);
});

test.each([
  ["92 01", "2-2 expected a value, found end of input"],
  ["db ffffffff", "5-5 expected 4294967295 bytes, found end of input"],
  ["dd ffffffff 01", "6-6 expected a value, found end of input"],
  ["a1 ff", "1-2 text is not valid utf-8"],
  ["d4 ff 00", "2-3 a timestamp has 4, 8 or 12 bytes"],
  ["d7 ff ffffffff00000000", "2-10 a timestamp's nanoseconds must be under a second"],
  ["c7 0c ff 00000000 7fffffffffffffff", "3-15 the timestamp is too far off for a Date"],
  ["01 02", "1-2 expected end of input, found 0x02"],
])("%s is refused", (input, error) => {
  expect(errorOf(msgpack, hex(input))).toBe(error);
});

test("deep nesting is a limit, and random bytes never throw", () => {
  expect(msgpack.parse(new Uint8Array(100_000).fill(0x91)).error.kind).toBe("limit");
  fc.assert(
    fc.property(fc.uint8Array(), (input) => "ok" in msgpack.parse(input)),
    { seed: 4, numRuns: 500 },
  );
});

test("the samples", () => {
  const sample = readFileSync("examples/samples/msgpack.msgpack");
  expect(msgpack.parseOrThrow(sample)).toMatchObject({
    sensor: "greenhouse-2",
    readings: [21.5, -3, 70000, null],
  });
  for (let size = 0; size < sample.length; size++)
    expect(msgpack.parse(sample.subarray(0, size)).ok).toBe(false);
  const at = sample.indexOf(0xc0);
  expect(errorOf(msgpack, readFileSync("examples/samples/broken/msgpack.msgpack"))).toBe(
    `${at}-${at + 1} 0xc1 is never used in MessagePack`,
  );
});
