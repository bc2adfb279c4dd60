import { expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { complete, lint, profile, railroad, sample, trace } from "pipeparse/inspect";
import { root } from "../../scripts/entry-points.js";
import { readGrammar } from "../../src/analysis/walk.js";
import { examples } from "./support.js";

test("no other entry point imports the tools, so they add nothing to other bundles", () => {
  const others = ["", "/combinators", "/binary", "/tokens", "/values", "/stream", "/compile"];
  const { metafile } = buildSync({
    stdin: {
      contents: others.map((path) => `export * from "pipeparse${path}";`).join("\n"),
      resolveDir: root,
    },
    tsconfig: root + "tsconfig.json",
    bundle: true,
    write: false,
    metafile: true,
  });
  const files = Object.keys(metafile.inputs);
  expect(files.some((file) => file.includes("src/core/"))).toBe(true);
  expect(files.filter((file) => /src\/(inspect|testing)\//.test(file))).toEqual([]);
});

test("the tools leave a grammar's closures and descriptions as they were", () => {
  const { json } = examples;
  const snapshot = () =>
    [...readGrammar(json).places.keys()].flatMap(({ run, node }) => [run, ...Object.values(node)]);
  const before = snapshot();
  for (const tool of [trace, profile, complete]) tool(json, "[1, ");
  for (const tool of [lint, railroad, sample]) tool(json);
  const after = snapshot();
  expect(after).toHaveLength(before.length);
  expect(after.filter((part, index) => !Object.is(part, before[index]))).toEqual([]);
});
