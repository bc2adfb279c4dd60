import { describe, expect, test } from "@jest/globals";
import { devTool, expectedReport, node, run, runtimeTool } from "./support.js";

const noEval = "--disallow-code-generation-from-strings";

describe.each([
  ["Node 20", "node-20/bin/node", []],
  ["Node 22", "node-22/bin/node", []],
  ["Node 24", "node-24/bin/node", []],
  ["Node 20 without code generation", "node-20/bin/node", [noEval]],
  ["Bun", "@oven/bun-linux-x64/bin/bun", ["--no-install"]],
  ["Deno", "@deno/linux-x64-glibc/deno", ["run", "--allow-read=."]],
])("%s", (_name, binary, flags) => {
  test.each(["import.mjs", "require.cjs"])("%s", (program) => {
    const report = JSON.parse(run(runtimeTool(binary), [...flags, program]));
    expect(report).toEqual(expectedReport({ generated: !flags.includes(noEval) }));
  });
});

test.each([
  ["Jest", [devTool("jest/bin/jest.js"), "jest.test.js", "--json"]],
  ["Vitest", [runtimeTool("vitest/vitest.mjs"), "run", "vitest.test", "--reporter=json"]],
])("%s, with default settings and the matchers", (_name, args) => {
  expect(JSON.parse(node(args))).toMatchObject({ success: true, numPassedTests: 2 });
});
