import { expect, test } from "@jest/globals";
import { alt, createLanguage, digit, seq, skipPast, string } from "pipeparse";
import { many, many1, memo, named, recover, skip } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { profile } from "pipeparse/inspect";

test("puts the rule that is parsed twice first", () => {
  const { Top } = createLanguage({
    Top: (r) => alt(seq(r.A, "b"), seq(r.A, "c")),
    A: () => string("a"),
  });
  const expected = [
    { name: "A", calls: 2, repeats: 1 },
    { name: "Top", calls: 1, repeats: 0 },
  ];
  expect(profile(Top, "ac")).toEqual(expected);
  expect(profile(Top.pipe(compile()), "ac")).toEqual(expected);
});

test("puts it before the rules that are rerun only because it is", () => {
  const A = digit().pipe(named("Digit"), many1(), named("A"));
  expect(profile(alt(seq(A, "b"), seq(A, "c")), "123c")).toEqual([
    { name: "A", calls: 2, repeats: 1 },
    { name: "Digit", calls: 8, repeats: 4 },
  ]);
});

test("counts no repeat where memo answers", () => {
  const A = string("a").pipe(memo(), named("A"));
  expect(profile(alt(seq(A, "b"), seq(A, "c")), "ac")).toEqual([
    { name: "A", calls: 2, repeats: 0 },
  ]);
});

test("does not count recovery's reruns", () => {
  const items = digit().pipe(
    skip(";"),
    named("Item"),
    recover(skipPast(";"), () => "?"),
    many(),
  );
  expect(profile(items, "x;y;")).toEqual([{ name: "Item", calls: 3, repeats: 0 }]);
});

test("counts past the bound of a trace", () => {
  const digits = digit().pipe(named("Digit"), many());
  expect(profile(digits, "1".repeat(50_000))).toEqual([
    { name: "Digit", calls: 50_001, repeats: 0 },
  ]);
});
