import { createEnv } from "@t3-oss/env-core";
import { integer, regexp, rest } from "pipeparse";
import { uint } from "pipeparse/binary";
import { recover } from "pipeparse/combinators";
import { boolean, separatedBy, standardSchema } from "pipeparse/values";
import { mistake } from "../../support/inputs.js";

const port = standardSchema(integer());
const flags = standardSchema(
  boolean().pipe(
    recover(rest(), () => false),
    separatedBy(","),
  ),
);

test("it has the standard's version and a vendor", () => {
  expect(port["~standard"]).toMatchObject({ version: 1, vendor: "pipeparse" });
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [80, "number"],
  [["80"], "array"],
])("%p is an issue, not an exception", (value, found) => {
  expect(port["~standard"].validate(value)).toEqual({
    issues: [{ message: "expected a string, found " + found }],
  });
});

test("a parser of bytes is refused", () => {
  expect(() => standardSchema(uint(8))).toThrow(mistake("standardSchema needs a parser of text"));
});

describe("the options of parse", () => {
  const word = regexp(/[a-z]+/);
  const validate = (value, options?) => standardSchema(word, options)["~standard"].validate(value);

  test("a byte-order mark is skipped, unless keepBom is set", () => {
    expect(validate("\uFEFFabc")).toEqual({ value: "abc" });
    expect(validate("\uFEFFabc", { keepBom: true }).issues).toHaveLength(1);
    expect(validate("abc", { keepBom: true })).toEqual({ value: "abc" });
  });

  test("prefix and start choose the part that is read", () => {
    expect(validate("#abc!", { start: 1, prefix: true })).toEqual({ value: "abc" });
  });

  test("a value that ends before start is an issue, not an exception", () => {
    expect(validate("a", { start: 2 })).toEqual({
      issues: [{ message: "expected a length of at least 2, found 1" }],
    });
  });

  test("they must be an object, or the index that map passes", () => {
    expect(() => standardSchema(word, "keepBom")).toThrow(
      mistake('standardSchema needs an object as its options, but got "keepBom"'),
    );
    expect([word, word].map(standardSchema)[1]["~standard"].validate("a")).toEqual({ value: "a" });
  });
});

describe("in @t3-oss/env-core", () => {
  const load = (runtimeEnv) =>
    createEnv({
      server: { PORT: port, FLAGS: flags },
      runtimeEnv,
      onValidationError: (issues) => issues,
    });

  test("it gives the parsed values", () => {
    expect({ ...load({ PORT: "80", FLAGS: "on, no" }) }).toEqual({
      PORT: 80,
      FLAGS: [true, false],
    });
  });

  test("it reports every error", () => {
    expect(load({ FLAGS: "x, y" })).toEqual([
      { path: ["PORT"], message: "expected a string, found undefined" },
      { path: ["FLAGS"], message: 'expected "false" or "true", found "x"' },
      { path: ["FLAGS"], message: 'expected "false" or "true", found "y"' },
    ]);
  });
});
