import { expect, test } from "@jest/globals";
import { alt, lazy, seq, string } from "pipeparse";
import { map, next } from "pipeparse/combinators";
import { error } from "../support/verdict.js";

const overflow = () => overflow() + 1;

test("a stack overflow in the closures is placed at the furthest point reached", () => {
  const open = lazy(() => string("[").pipe(next(open)));
  const { span } = open.parse("[".repeat(1e6), { maxDepth: Infinity }).error;
  expect(span.start.offset).toBeGreaterThan(100);
  expect(error(string("ab").pipe(map(overflow)), "ab;")).toBe("2-3 nested too deeply");
  expect(error(alt(seq("ab;", "c"), string("a").pipe(map(overflow))), "ab;!")).toBe(
    "3-4 nested too deeply",
  );
});

test.each([
  ["InternalError", "too much recursion"],
  ["InternalError", "stack overflow"],
  ["SyntaxError", "Invalid regular expression: /a/y: Stack overflow"],
])("%s: %s is a limit too", (name, message) => {
  const thrower = map(() => {
    throw Object.assign(new Error(message), { name });
  });
  expect(string("a").pipe(thrower).parse("a").error.kind).toBe("limit");
});

test("a callback's own error about a stack passes through", () => {
  const thrower = map(() => {
    throw new Error("stack overflow");
  });
  expect(() => string("a").pipe(thrower).parse("a")).toThrow("stack overflow");
});
