import { expect, test } from "@jest/globals";
import { fail, letter, optWhitespace, rest, seq, skipPast } from "pipeparse";
import { between, many, optional, recover, skip, text } from "pipeparse/combinators";
import { settled } from "../../support/verdict.js";

const call = seq(letter(), letter().pipe(between("(", ")"), optional())).pipe(
  text(),
  skip(optWhitespace()),
);
const items = call.pipe(
  recover(skipPast(" "), () => "?"),
  many(),
);

test("a recover acts on a broken optional tail", () => {
  const { errors, recovered } = settled(items, "a b() c d(e f(g)");
  expect(errors.map(({ span }) => span.start.offset)).toEqual([4, 11]);
  expect(recovered).toEqual(["a", "?", "c", "?", "f(g)"]);
});

test("but only if no other does", () => {
  const within = (skipper) => seq(items, ";").pipe(recover(skipper, () => "all"));
  expect(settled(within(rest()), "a b() c;").recovered).toBe("all");
  expect(settled(within(fail("never")), "a b() c;").recovered).toEqual([["a", "?", "c"], ";"]);
});

test("past maxErrors the run goes on without reporting", () => {
  const result = items.parse("1 a ".repeat(101));
  expect([result.errors.length, result.recovered.length, result.truncated]).toEqual([
    100,
    202,
    true,
  ]);
  expect(items.parse("1 a ".repeat(100))).not.toHaveProperty("truncated");
});
