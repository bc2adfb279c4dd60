import { expect, test } from "@jest/globals";
import { digit, integer, optWhitespace, succeed } from "pipeparse";
import { chain, many, optional, skip, times } from "pipeparse/combinators";
import { refuses, split, value } from "../../support/verdict.js";

test("empty rounds count whatever follows", () => {
  const three = digit().pipe(optional("0"), times(3));
  expect(value(three, "12")).toEqual(["1", "2", "0"]);
  expect(split(three, "12 and more")).toEqual([["1", "2", "0"], " and more"]);
  expect(value(succeed(0).pipe(times(10_000)), "")).toHaveLength(10_000);
});

test("a run may keep only so many, however the counts are spread", () => {
  const counted = (item) =>
    integer().pipe(
      skip(";"),
      chain((count) => item.pipe(times(count))),
    );
  for (const [parser, input] of [
    [counted(succeed(0)).pipe(many()), "900000;".repeat(99)],
    [counted(succeed(0).pipe(times(9000))), "9000;"],
  ]) {
    expect(parser.parse(input).error).toMatchObject({
      kind: "limit",
      message: "too many repeated items are empty",
    });
  }
});

test("a loop without end says where, and what to write", () => {
  refuses(
    () => optWhitespace().pipe(many()).parse("\n  x"),
    /matched nothing at 2:3: make each round consume/,
  );
});
