import { readFileSync } from "node:fs";
import fc from "fast-check";
import RedisParser from "redis-parser";
import { reply, resp } from "../../examples/resp/index.js";
import { expectExact } from "../behaviour/stream/support.js";
import { errorOf } from "../support/inputs.js";

const bytesOf = (text) => new TextEncoder().encode(text);

/** What redis-parser makes of some replies, with its errors in our form. */
function theirs(bytes) {
  const plain = (value) =>
    Array.isArray(value)
      ? value.map(plain)
      : value?.message === undefined
        ? value
        : { error: value.message };
  const replies = [];
  const keep = (value) => replies.push(plain(value));
  new RedisParser({ returnReply: keep, returnError: keep }).execute(Buffer.from(bytes));
  return replies;
}

const line = fc.string({ unit: "grapheme" }).filter((text) => !/[\r\n]/.test(text));
const { wire } = fc.letrec((tie) => ({
  wire: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("$-1\r\n", "*-1\r\n"),
    fc.maxSafeInteger().map((number) => `:${number}\r\n`),
    line.map((text) => `+${text}\r\n`),
    line.map((text) => `-ERR ${text}\r\n`),
    fc
      .oneof(fc.string({ unit: "binary" }), fc.string({ maxLength: 400, size: "max" }))
      .map((text) => `$${Buffer.byteLength(text)}\r\n${text}\r\n`),
    fc.array(tie("wire")).map((items) => `*${items.length}\r\n${items.join("")}`),
  ),
}));

test("random replies have redis-parser's values", () => {
  fc.assert(
    fc.property(fc.array(wire), (replies) => {
      const bytes = bytesOf(replies.join(""));
      expect(resp.parseOrThrow(bytes)).toEqual(theirs(bytes));
    }),
    { seed: 4, numRuns: 300 },
  );
});

test("nothing is lost from a large integer or a binary string", () => {
  expect(reply.parseOrThrow(bytesOf(":9223372036854775807\r\n"))).toBe(2n ** 63n - 1n);
  expect(reply.parseOrThrow(Uint8Array.of(...bytesOf("$1\r\n"), 0xff, 13, 10))).toEqual(
    Uint8Array.of(0xff),
  );
});

test.each([
  ["?\r\n", "0-1 expected a reply, found 0x3f"],
  ["$4294967295\r\na", "13-14 expected 4294967295 bytes, found only 1 byte"],
  ["*4294967295\r\n", "13-13 expected a reply, found end of input"],
  ["$-2\r\n", '1-2 expected "-1\\r\\n" or length, found 0x2d'],
  ["+OK\n", '3-4 expected "\\r\\n", found 0x0a'],
])("%j is refused", (input, error) => {
  expect(errorOf(reply, bytesOf(input))).toBe(error);
});

test("deep nesting is a limit", () => {
  expect(reply.parse(bytesOf("*1\r\n".repeat(50_000))).error.kind).toBe("limit");
});

test("the samples, at every cut of a stream", async () => {
  const sample = new Uint8Array(readFileSync("examples/samples/resp.resp"));
  expect((await expectExact(reply, sample)).value).toEqual(theirs(sample));
  const broken = new Uint8Array(readFileSync("examples/samples/broken/resp.resp"));
  expect((await expectExact(reply, broken)).error.message).toBe('expected "\\r\\n", found 0x65');
});

test.each([
  ["ERR caf\xc3", "ERR caf\ufffd"],
  ["\xf0\x9f\x98' \xc3\xa9", "\ufffd' é"],
  ["\xff\x80a\xed\xa0\x80", "\ufffd\ufffda\ufffd\ufffd\ufffd"],
  ["\xef\xbb\xbf\xff", "\ufeff\ufffd"],
])("the line %j has U+FFFD for what is not UTF-8", async (raw, text) => {
  const bytes = new Uint8Array(Buffer.from(`-${raw}\r\n*1\r\n+${raw}\r\n`, "latin1"));
  expect((await expectExact(reply, bytes)).value).toEqual([{ error: text }, [text]]);
});

test("a line that is not UTF-8 is refused only for its end", () => {
  expect(errorOf(reply, Uint8Array.of(0x2b, 0xff, 10))).toBe('2-3 expected "\\r\\n", found 0x0a');
});
