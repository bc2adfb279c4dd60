import { expect, test } from "@jest/globals";
import { formatError } from "pipeparse";

/** The lines of the frame for an error from `start` to `end`. */
function frame(input, start, end, { source, options, ...fields } = {}) {
  const at = (offset) => ({ offset, line: 1, column: offset + 1 });
  const span = { start: at(start), end: at(end), source };
  const error = { kind: "syntax", message: "bad", expected: [], found: "", context: [], span };
  return formatError(input, { ...error, ...fields }, options).split("\n");
}

test("a message, a file name and a context cannot drive the terminal", () => {
  const lines = frame("x", 0, 1, { message: "é\x1b[2J!", source: "a\x07", context: ["\x1bc"] });
  expect(lines[0]).toBe("a\\u0007:1:1: é\\u001b[2J!");
  expect(lines.at(-1)).toBe("  = in \\u001bc");
});

test("the place is bold, the error red and the gutter dim", () => {
  expect(frame("x", 0, 1, { options: { color: true } })).toEqual([
    "\x1b[1m1:1:\x1b[0m \x1b[1;31mbad\x1b[0m",
    "\x1b[2m1 |\x1b[0m x",
    "\x1b[2m  |\x1b[0m \x1b[1;31m^\x1b[0m",
  ]);
});

test("a mark with nothing under it gets a dotted circle", () => {
  expect(frame("\u0301x", 1, 2).slice(1)).toEqual(["1 | \u25cc\u0301x", "  |  ^"]);
});

test("a context of nine names is shown whole", () => {
  expect(frame("x", 0, 1, { context: [..."abcdefghi"] }).at(-1)).toBe(
    "  = in a > b > c > d > e > f > g > h > i",
  );
});

test("a line that is cut says so on each side", () => {
  expect(frame("x".repeat(200), 100, 101)[1]).toBe(`1 | …${"x".repeat(100)}…`);
});

test("an empty line inside a span has no carets", () => {
  expect(frame("a\n\nb", 0, 4).slice(1)).toEqual(["1 | a", "  | ^", "2 |", "3 | b", "  | ^"]);
});

test("a negative number of context lines is none", () => {
  expect(frame("a\nb", 0, 1, { options: { contextLines: -1 } }).slice(1)).toEqual([
    "1 | a",
    "  | ^",
  ]);
});

test("a hex dump shows printable ASCII only, and the row after the error without carets", () => {
  const bytes = new Uint8Array(32).fill(0x61);
  bytes.set([0x1f, 0x20, 0x7e, 0x7f, 0x80]);
  const lines = frame(bytes, 0, 1, { source: "a.bin", options: { contextLines: 2 } });
  expect(lines).toHaveLength(4);
  expect(lines[0]).toBe("a.bin: byte 0: bad");
  expect(lines[1].slice(-16)).toBe(". ~..aaaaaaaaaaa");
  expect(lines[3]).toMatch(/^00000010 \| 61 /);
});

test.each([
  [[1, 2, 3, 4], "[1, 2, 3, 4]"],
  [[1, 2, 3, 4, 5, 6], "[1, 2, 3, 4, …]"],
  [{ list: [], object: {} }, "{ list: […], object: {…} }"],
  [{ kind: "a", text: 1 }, '{ kind: "a", text: 1 }'],
  [{ kind: 1, text: "a" }, '{ kind: 1, text: "a" }'],
])("the item %j is shown one level deep", (item, shown) => {
  expect(frame([item], 0, 1).slice(1)).toEqual([`0 | ${shown}`, `  | ${"^".repeat(shown.length)}`]);
});
