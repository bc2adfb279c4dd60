import { expect, test } from "@jest/globals";
import { anyChar, digit, regexp, rest, seq } from "pipeparse";
import { many, recover, reparse, sepBy, skip, times } from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";

test.each([1, 2, 3])("maxErrors: %i reports that many of four", (maxErrors) => {
  const item = digit().pipe(recover(anyChar(), () => "?"));
  const result = seq(item, item, item, item).parse("abcd", { maxErrors });
  expect(result.errors.map(({ span }) => span.start.offset)).toEqual([0, 1, 2].slice(0, maxErrors));
  expect(result).toMatchObject({ recovered: ["?", "?", "?", "?"], truncated: true });
});

test("a round of times is not filled by a recovery that consumes nothing", () => {
  const item = digit().pipe(recover("", () => "?"));
  expect(outcome(item.pipe(times(3)), "1")).toEqual({
    errors: ["1: expected digit, found end of input"],
  });
});

test("nor is a round of sepBy whose separator is empty", () => {
  const item = digit().pipe(recover("", () => "?"));
  const result = outcome(item.pipe(sepBy(regexp(/,?/)), skip(";")), "1x");
  expect(result).toEqual({ errors: [expect.stringMatching(/^1: .*digit.*, found "x"$/)] });
});

test("a U+FEFF at the start of a reparsed value is data", () => {
  const inner = rest().pipe(reparse(anyChar().pipe(many())));
  expect(outcome(seq("=", inner), "=\ufeffa")).toEqual({ value: ["=", ["\ufeff", "a"]] });
});
