import { describe, expect, test } from "@jest/globals";
import { balanced, generate, regexp, seq, string, succeed } from "pipeparse";
import { lexeme, many, manyTill, optional, recover, sepBy, times } from "pipeparse/combinators";
import { outcome } from "../../support/outcome.js";

describe("a match that ends at offset 0 is a success", () => {
  const as = regexp(/a*/);

  test("in generate", () => {
    const pair = generate(function* () {
      return [yield* as, yield* string("b")];
    });
    expect(outcome(pair, "b")).toEqual({ value: ["", "b"] });
  });

  test("as a token, whose space is then skipped", () => {
    expect(outcome(seq(as.pipe(lexeme(/ */)), "b"), "  b")).toEqual({ value: ["", "b"] });
  });

  test("as a round of a bounded repetition", () => {
    expect(outcome(seq(as.pipe(many({ max: 2 })), "b"), "b")).toEqual({ value: [["", ""], "b"] });
    expect(outcome(seq(as.pipe(times(1)), "b"), "b")).toEqual({ value: [[""], "b"] });
  });

  test("as a separator", () => {
    const list = succeed(1).pipe(sepBy(string(",").pipe(optional()), { max: 2 }));
    expect(outcome(seq(list, "b"), "b")).toEqual({ value: [[1, 1], "b"] });
  });

  test("as the end of manyTill", () => {
    expect(outcome(seq(string("x").pipe(manyTill(as)), "b"), "b")).toEqual({ value: [[], "b"] });
  });

  test("as the whole of a recovered run", () => {
    const parser = string("a").pipe(recover("", () => "missing"));
    expect(outcome(parser, "")).toEqual({
      errors: ['0: expected "a", found end of input'],
      recovered: "missing",
    });
  });

  test("as the opening mark of balanced", () => {
    expect(balanced(as, ")").parse(")").ok).toBe(true);
  });
});
