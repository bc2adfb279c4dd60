import fc from "fast-check";
import { encoded, takeBytes, uint } from "pipeparse/binary";
import { many, skip } from "pipeparse/combinators";

// Short, middling and long strings are made in different ways, which also depend on their neighbours.
test("strings of every length come back, between other bytes", () => {
  const text = fc.oneof(
    fc.string({ maxLength: 14 }),
    fc.string({ maxLength: 300, size: "max" }),
    fc.string({ unit: "binary", maxLength: 20 }),
  );
  const fields = encoded(uint(16)).pipe(skip(takeBytes(uint(8))), many());
  fc.assert(
    fc.property(
      fc.array(fc.tuple(text, fc.uint8Array({ maxLength: 200 })), { maxLength: 60, size: "max" }),
      (pairs) => {
        const bytes = pairs.flatMap(([string, gap]) => {
          const data = Buffer.from(string);
          return [data.length >> 8, data.length, ...data, gap.length, ...gap];
        });
        expect(fields.parseOrThrow(Uint8Array.from(bytes))).toEqual(
          pairs.map(([string]) => string),
        );
      },
    ),
    { seed: 4, numRuns: 100 },
  );
});

test("a buffer that is refilled between runs is read afresh", () => {
  const input = new Uint8Array(60);
  const words = encoded(20).pipe(many());
  for (const char of "ab")
    expect(words.parseOrThrow(input.fill(char.charCodeAt(0)))).toEqual(
      Array(3).fill(char.repeat(20)),
    );
});

test("short strings that differ in one byte are kept apart", () => {
  for (let size = 1; size <= 13; size++) {
    const parser = encoded(size);
    for (let at = 0; at < size; at++) {
      const same = Buffer.alloc(size, "a");
      expect(parser.parseOrThrow(same)).toBe("a".repeat(size));
      expect(parser.parseOrThrow(same.with(at, 0))).toBe(Buffer.from(same.with(at, 0)).toString());
      expect(parser.parse(same.with(at, 0xe1)).error.code).toBe("invalid-encoding");
    }
  }
});
