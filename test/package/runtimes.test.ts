import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import {
  devTool,
  expectedReport,
  node,
  project,
  run,
  runtimes,
  runtimeTool,
  vitest5Project,
} from "./support.js";

const noEval = "--disallow-code-generation-from-strings";

describe.each([
  ...runtimes,
  ["Node 20 without code generation", runtimeTool("node-20/bin/node"), [noEval]],
])("%s", (_name, binary, flags) => {
  test.each(["import.mjs", "require.cjs"])("%s", (program) => {
    const report = JSON.parse(run(binary, [...flags, program]));
    expect(report).toEqual(expectedReport({ generated: !flags.includes(noEval) }));
  });
});

test.each(runtimes)(
  "parseTransform keeps the contract of a TransformStream on %s",
  (_name, binary, flags) => {
    const message = '1:5: expected end of input or integer, found "x"';
    expect(JSON.parse(run(binary, [...flags, "transform.mjs"]))).toEqual({
      good: { values: [1, 23] },
      bad: { values: [1, 2], reader: message, writer: message },
      aborted: "stop",
    });
  },
);

const passed = { success: true, numPassedTests: 2 };

test("Jest, with default settings and the matchers", () => {
  const report = node([devTool("jest/bin/jest.js"), "jest.test.js", "--json"]);
  expect(JSON.parse(report)).toMatchObject(passed);
});

test.each([
  [4, project],
  [5, vitest5Project],
])("Vitest %i, with default settings and the matchers", (_version, cwd) => {
  const args = ["run", "vitest.test", "--reporter=json", "--outputFile=report.json"];
  // Vitest 5 does not run on Node 20.
  run(runtimeTool("node-24/bin/node"), ["node_modules/vitest/vitest.mjs", ...args], cwd);
  expect(JSON.parse(readFileSync(join(cwd, "report.json"), "utf8"))).toMatchObject(passed);
});
