import { expect, jest, test } from "@jest/globals";
import { alt, digit, integer, rest, seq, string, succeed } from "pipeparse";
import { anyByte } from "pipeparse/binary";
import { debug, many, times, to } from "pipeparse/combinators";
import { anyItem } from "pipeparse/tokens";
import { error, refuses } from "../../support/verdict.js";

function logOf(parser, input, options?) {
  const lines = [];
  parser.pipe(debug("p", { log: (line) => lines.push(line) }), to(0)).parse(input, options);
  return lines.join("\n");
}

const circular = {};
circular.self = circular;

test("logs the range, the text and the value", () => {
  expect(logOf(seq("a\n", integer()), "#a\n12;", { start: 1 })).toBe(
    'p 1:2-2:3 "a\\n12" => ["a\\n",12]',
  );
  expect(logOf(anyByte().pipe(times(2)), Uint8Array.of(1, 255, 3))).toBe(
    "p 1:1-1:3 [0x01 0xff] => [1,255]",
  );
  expect(logOf(anyItem(), ["a", "b"])).toBe('p 1:1-1:2 ["a"] => "a"');
});

test.each([
  ["undefined", undefined],
  ["null", null],
  ["NaN", NaN],
  ["Symbol(a)", Symbol("a")],
  ["5n", 5n],
  ['["5n"]', [5n]],
  ["(a circular value)", circular],
  ['"\\u202e"', "\u202e"],
])("shows %s", (shown, ...[result]) => {
  expect(logOf(succeed(result), "a")).toBe(`p 1:1-1:1 "" => ${shown}`);
});

test("cuts long text and values", () => {
  const a = (count) => "a".repeat(count);
  expect(logOf(rest().pipe(to(0)), a(60))).toBe(`p 1:1-1:61 "${a(60)}" => 0`);
  expect(logOf(rest(), a(99))).toBe(`p 1:1-1:100 "${a(60)}…" => "${a(59)}…`);
});

test("logs its own parser's failure, and leaves the run's error alone", () => {
  expect(logOf(seq("a", digit()), "ax")).toBe('p 1:1 failed at 1:2: expected digit, found "x"');
  const log = jest.fn();
  expect(error(alt(seq("x", "y"), digit().pipe(debug("p", { log }))), "x!")).toBe(
    '1-2 expected "y", found "!"',
  );
  expect(log).toHaveBeenLastCalledWith('p 1:1 failed at 1:1: expected digit, found "x"');
});

test("logs a mistake in the grammar", () => {
  const log = jest.fn();
  refuses(() => string("").pipe(many(), debug("p", { log })).parse("a"), "matched nothing");
  expect(log).toHaveBeenCalledWith(expect.stringContaining("matched nothing"));
});

test("writes to the console by default", () => {
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  const result = digit().pipe(debug()).parseOrThrow("1");
  const { calls } = log.mock;
  log.mockRestore();
  expect([result, calls]).toEqual(["1", [['debug 1:1-1:2 "1" => "1"']]]);
});
