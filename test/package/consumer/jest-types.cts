import { expect } from "@jest/globals";
import { integer } from "pipeparse";
import { matchers } from "pipeparse/testing";

expect.extend(matchers);
expect(integer().parse("1")).toBeSuccessful(1);
expect(integer().parse("x")).not.toBeFailure({ line: 2 });
// @ts-expect-error A line is a number.
expect(integer().parse("x")).toBeFailure({ line: "2" });
