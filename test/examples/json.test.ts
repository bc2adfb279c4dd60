import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { decode } from "pipeparse";
import { json } from "../../examples/json.js";
import { savedAs } from "../support/saved-as.js";

const sample = readFileSync("examples/samples/json.json", "utf8");

test.each(savedAs(sample))("reads the sample saved with %s", (_, bytes) => {
  expect(json.parseOrThrow(decode(bytes))).toEqual(JSON.parse(sample));
});

test("gives what JSON.parse gives", () => {
  const property = fc.property(fc.json({ stringUnit: "binary" }), (text) => {
    expect(json.parseOrThrow(text)).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  for (const text of ["-0", "1E400", '"\\ud800\\/"', '{"a":1,"a":2}', '"\u2028\x7f"']) {
    expect(json.parseOrThrow(text)).toEqual(JSON.parse(text));
  }
});

test("__proto__ is a key like any other", () => {
  const value = json.parseOrThrow('{"__proto__": {"a": 1}}');
  expect(Object.entries(value)).toEqual([["__proto__", { a: 1 }]]);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

test.each([
  ["[1 2]", 3, 'expected "," or "]", found "2"'],
  ['{"a" 1}', 5, 'expected ":", found "1"'],
  ['{"a":1,}', 7, 'expected string, found "}"'],
  ["01", 1, 'expected end of input, found "1"'],
  ["1\u00a0", 1, 'expected end of input, found "\\u00a0"'],
])("refuses %j", (text, offset, message) => {
  expect(json.parse(text).error).toMatchObject({ message, span: { start: { offset } } });
});

test("1,000 nested arrays parse", () => {
  const text = "[".repeat(1000) + "]".repeat(1000);
  expect(JSON.stringify(json.parseOrThrow(text))).toBe(text);
});

test.each(["[", '{"a":'])("a million of %s are a limit failure near the start", (open) => {
  const { error } = json.parse(open.repeat(1e6));
  expect(error.kind).toBe("limit");
  expect(error.span.start.offset).toBeLessThanOrEqual(2500 * open.length);
});

test("a million items in a row parse", () => {
  expect(json.parseOrThrow(`[${"1,".repeat(999_999)}2]`)).toHaveLength(1e6);
});
