import { expect, test } from "@jest/globals";
import { regexp, string, stringFrom } from "pipeparse";
import { lexeme } from "pipeparse/combinators";
import { define } from "../../../src/core/parser.js";

const rebuilt = ({ node, link }, children) => define({ ...node, children }, link);

test("a copy of stringFrom runs the parts that it is given", () => {
  const copy = rebuilt(stringFrom("a", "b"), [string("x")]);
  expect([copy.parse("x").ok, copy.parse("a").ok]).toEqual([true, false]);
});

test("so does a copy of a token", () => {
  const copy = rebuilt(lexeme(regexp(/ */))("a"), [string("x"), string("_")]);
  expect([copy.parse("x_").ok, copy.parse("a ").ok]).toEqual([true, false]);
});
