import { expect, test } from "@jest/globals";
import { alt, lazy, seq, string } from "pipeparse";
import { many, or } from "pipeparse/combinators";
import { lint } from "pipeparse/inspect";

const codes = (parser) => lint(parser).map(({ code }) => code);

test("ends on a rule that is only itself, a long pipeline, and parts shared many times over", () => {
  const self = lazy(() => self);
  expect(codes(alt(self, "a").pipe(many()))).toEqual(["left-recursion"]);

  let long = string("k0;");
  for (let i = 1; i < 3000; i++) long = long.pipe(or(`k${i};`));
  expect(lint(long.pipe(many()))).toEqual([]);

  let shared = string("a");
  for (let i = 0; i < 60; i++) shared = alt(seq(shared, "b"), seq(shared, "c"));
  expect(lint(shared.pipe(many()))).toEqual([]);

  const growing = () => lazy(() => alt(seq(growing(), "a"), seq(growing(), "b")));
  expect(lint(growing().pipe(many()))).toEqual([]);
});
