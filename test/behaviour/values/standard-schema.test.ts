import { createEnv } from "@t3-oss/env-core";
import { integer, rest } from "pipeparse";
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
