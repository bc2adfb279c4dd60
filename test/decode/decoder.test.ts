import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { createDecoder } from "../../src/decode/decoder.js";

/** Feeds the bytes through one buffer that is wiped after each chunk, as a source may do. */
function run(bytes, size, encoding) {
  const next = createDecoder({ encoding });
  const buffer = Buffer.alloc(size);
  let all = "";
  for (let at = 0; ; at += size) {
    const chunk = bytes.slice(at, at + size);
    buffer.set(chunk);
    const { text, error } = next(buffer.subarray(0, chunk.length), !chunk.length);
    buffer.fill(0x21);
    all += text;
    if (error || !chunk.length) return { text: all, errors: error?.errors };
  }
}

test("the text and the error do not depend on the cuts", () => {
  const hex = (list) => fc.constantFrom(...list.split(" ")).map((s) => [...Buffer.from(s, "hex")]);
  const start = hex(" efbbbf fffe feff fffe0000 0000feff 6100620063006400");
  const piece = hex("61 6100 0061 00 c3a9 e282ac f09f9880 3dd800de d83dde00 93fa e2 80 ff");
  const encoding = fc.constantFrom(undefined, undefined, "utf-16le", "latin1", "shift_jis");
  const property = fc.property(start, fc.array(piece), encoding, (first, rest, encoding) => {
    const bytes = [...first, ...rest.flat()];
    const whole = run(bytes, 100, encoding);
    for (const size of [1, 2, 3, 7]) expect(run(bytes, size, encoding)).toEqual(whole);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("a short first line is not held back", () => {
  expect(createDecoder()(Buffer.from("a\n"), false)).toEqual({ text: "a\n" });
});
