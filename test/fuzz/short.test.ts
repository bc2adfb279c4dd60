import { expect, test } from "@jest/globals";
import { regexp } from "pipeparse";
import { map } from "pipeparse/combinators";
import { examples } from "../../examples/cli/examples.js";
import { fuzz } from "./fuzz.js";

test.each(examples)("$name survives mutants of its samples", (example) => {
  expect(fuzz(example, 1, 300)).toBeLessThan(300);
});

test("a faulty grammar is caught, with its input", () => {
  const [json] = examples;
  const anything = regexp(/[^]*/);
  expect(() => fuzz({ ...json, parser: anything }, 1, 9)).toThrow(/disagrees[^]*Input: "/);
  expect(() => fuzz({ ...json, parser: anything.pipe(map(BigInt)) }, 1, 9)).toThrow(/BigInt/);
});
