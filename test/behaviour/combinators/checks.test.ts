import { describe, expect, test } from "@jest/globals";
import { charWhere, custom, generate, integer, lazy, seq, skipUntil, takeWhile } from "pipeparse";
import { byteWhere } from "pipeparse/binary";
import * as C from "pipeparse/combinators";
import { item } from "pipeparse/tokens";
import { fromFunction } from "pipeparse/values";
import { error, refuses, settled } from "../../support/verdict.js";

describe("a failure past the text of a check", () => {
  const two = C.must((items) => items.length === 2, "need two");
  const list = integer().pipe(C.sepBy(","));

  test("is the error, since it cut the text short", () => {
    expect(error(list.pipe(two), "1,x")).toBe('2-3 expected integer, found "x"');
    expect(error(list.pipe(two), "1")).toBe("0-1 need two");
    const refused = list.pipe(C.tryMap((_, reject) => reject("no")));
    expect(error(refused, "1,x")).toBe('2-3 expected integer, found "x"');
  });

  test("reaches a recover inside", () => {
    const parser = integer().pipe(
      C.recover(skipUntil(","), () => null),
      C.sepBy(","),
      two,
    );
    expect(settled(parser, "1,x").recovered).toEqual([1, null]);
  });

  test("outlives a reparse of that text", () => {
    for (const inner of [integer(), seq(integer(), ",", integer())])
      expect(error(list.pipe(C.text(), C.reparse(inner)), "1,x")).toBe(
        '2-3 expected integer, found "x"',
      );
  });

  test("yields to a rejection of an earlier part", () => {
    const blameFirst = C.tryMap(([first], reject) => reject("bad first", first));
    expect(error(integer().pipe(C.mark(), C.sepBy(","), blameFirst), "1,2,x")).toBe(
      "0-1 bad first",
    );
  });
});

describe("a promise", () => {
  test.each(
    Object.entries({
      must: () => integer().pipe(C.must(async () => false, "no")),
      "must's message": () =>
        integer().pipe(
          C.must(
            () => false,
            async () => "no",
          ),
        ),
      "must, from a plain function": () =>
        integer().pipe(C.must(() => Promise.resolve(false), "no")),
      tryMap: () => integer().pipe(C.tryMap(async (_, reject) => reject("no"))),
      generate: () => generate(async function* () {}),
      "generate, from an async function": () => generate(async () => 1),
      fromFunction: () => fromFunction(async (text) => text),
      charWhere: () => charWhere(async () => false, "none"),
      takeWhile: () => takeWhile(async () => false),
      byteWhere: () => byteWhere(async () => false, "none"),
      item: () => item(async () => false, "none"),
      custom: () => custom(async () => ({ expected: "none" })),
    }),
  )("is refused by %s", (_, make) => refuses(() => make().parse("1"), "cannot wait for a promise"));

  test("is no parser", () => {
    refuses(() => lazy(async () => integer()).parse("1"), "found a promise");
    refuses(
      () =>
        integer()
          .pipe(C.chain(async () => "a"))
          .parse("1a"),
      "found a promise",
    );
  });

  test("may be a value, and pass through a check", async () => {
    const later = integer().pipe(
      C.map(async (n) => n),
      C.must(() => true, "no"),
    );
    expect(await later.parseOrThrow("1")).toBe(1);
  });
});
