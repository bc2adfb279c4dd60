import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { toJson } from "../../src/cli/to-json.js";

const write = (value, indent?) => [...toJson(value, indent)].join("");

test("lays plain data out as JSON.stringify does", () => {
  const property = fc.property(fc.json(), (text) => {
    expect(write(JSON.parse(text))).toBe(JSON.stringify(JSON.parse(text), null, 2));
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [2n ** 64n, "18446744073709551616"],
  [-0, "-0"],
  [[NaN, -Infinity], '[{"$number":"NaN"},{"$number":"-Infinity"}]'],
  [Uint8Array.of(0, 255), '{"$bytes":"00ff"}'],
  [new Map([[1n, new Date(1)]]), '{"$map":[[1,"1970-01-01T00:00:00.001Z"]]}'],
  [new URL("https://example.com"), '"https://example.com/"'],
  [{ toJSON: 1, gone: undefined, ["__proto__"]: [undefined] }, '{"toJSON":1,"__proto__":[null]}'],
  [{ "\x9b": "\x1b\u202e" }, '{"\\u009b":"\\u001b\\u202e"}'],
])("loses nothing of %p", (value, text) => {
  expect(write(value, "")).toBe(text);
});

test("depth takes no stack, and little indentation", () => {
  let value = [];
  for (let depth = 1; depth < 100_000; depth++) value = [value];
  const text = write(value);
  expect(text.replace(/\s/g, "")).toBe("[".repeat(100_000) + "]".repeat(100_000));
  expect(text.length).toBeLessThan(220_000);
});
