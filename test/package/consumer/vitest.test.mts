import { integer } from "pipeparse";
import { sepBy } from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { matchers } from "pipeparse/testing";
import { expect, test } from "vitest";

expect.extend(matchers);

const list = integer().pipe(sepBy(","));

test.each([
  ["closures", list],
  ["compiled", list.pipe(compile())],
])("%s", async (_engine, parser) => {
  expect(parser.parse("1,2")).toBeSuccessful([1, 2]);
  expect(parser.parse("1,2")).not.toBeFailure();
  expect(parser.parse("1;2")).toBeFailure({ offset: 1 });
  expect(() => expect(parser.parse("1;2")).toBeSuccessful()).toThrow('found ";"');
  expect(() => expect(parser.parse("1,2")).toBeSuccessful([1, 3])).toThrow("3");
  await expect(Promise.resolve(parser.parse("1;2"))).resolves.toBeFailure(/found ";"/);
  // @ts-expect-error not a field of a failure
  expect(() => expect(parser.parse("1;2")).toBeFailure({ col: 2 })).toThrow("any of offset");
});
