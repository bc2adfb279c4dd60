import { seq } from "pipeparse";
import { byte, encoded, lengthPrefixed, takeBytes, uint } from "pipeparse/binary";
import { context, label, skip } from "pipeparse/combinators";
import { expectExact } from "./support.js";

test.each([
  ["4 bytes", takeBytes(4)],
  ["3 bytes", encoded(3)],
  ["4-byte unsigned integer", uint(32)],
  ["a size", uint(32).pipe(label("a size"), context("header"))],
])("input that ends inside %s says so, whole and streamed", async (expected, field) => {
  const { error } = await expectExact(seq(uint(8), field), Uint8Array.of(9, 1, 2));
  expect(error).toMatchObject({
    message: `expected ${expected}, found only 2 bytes`,
    expected: [expected],
    span: { start: { offset: 1 }, end: { offset: 3 } },
  });
});

test("so does a record that ends inside a field", async () => {
  const record = uint(32).pipe(lengthPrefixed(uint(8)), skip(byte(0)));
  const { error } = await expectExact(record, Uint8Array.of(1, 7, 0, 0, 0, 0));
  expect(error).toMatchObject({ found: "only 1 byte", span: { start: { offset: 1 } } });
});
