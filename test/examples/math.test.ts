import { readFileSync } from "node:fs";
import { math } from "../../examples/math.js";

test.each([
  [" 1 + 2 * 3 ", 7],
  ["(1 + 2) * 3", 9],
  ["3 - 2 - 1", 0],
  ["8 / 4 / 2", 1],
  ["2 ^ 3 ^ 2", 512],
  ["-2 ^ 2", -4],
  ["2 ^ -1", 0.5],
  ["1 - -1.5e1", 16],
])("%s is %d", (text, value) => {
  expect(math.parseOrThrow(text)).toBe(value);
});

test.each([
  ["1 +", '1:4: expected "(", "-" or number, found end of input'],
  ["(1 2", '1:4: expected ")", "*", "+", "-", "/" or "^", found "2"'],
])("%s is refused", (text, message) => {
  expect(() => math.parseOrThrow(text)).toThrow(message);
});

test("long chains use no stack", () => {
  expect(math.parseOrThrow("-".repeat(100_000) + "7")).toBe(7);
  expect(math.parseOrThrow("7" + "^1".repeat(100_000))).toBe(7);
});

test("the samples", () => {
  expect(math.parseOrThrow(readFileSync("examples/samples/math.txt", "utf8"))).toBe(98.5);
  const { error } = math.parse(readFileSync("examples/samples/broken/math.txt", "utf8"));
  expect(error.span.start.column).toBe(10);
});
