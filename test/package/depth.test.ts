// Near the end of the stack, an engine that compiles a pattern may throw or abort the process.
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { build } from "esbuild";
import { root } from "../../scripts/entry-points.js";
import { deepest } from "./consumer/deepest.cjs";
import { node, project, run, runInBackground, runtimes, runtimeTool } from "./support.js";

const ENGINES = ["closures", "compiled"];

beforeAll(() =>
  build({
    entryPoints: [join(root, "examples/json.ts")],
    outfile: join(project, "json.mjs"),
    format: "esm",
  }),
);

describe.each(runtimes)("%s", (_name, binary, flags) => {
  describe.each(ENGINES)("with %s", (engine) => {
    const fresh = async (depth) =>
      (await runInBackground(binary, [...flags, "deep-once.mjs", engine, `${depth}`])).trim();

    test("1,000 nested arrays parse", async () => {
      expect(await fresh(1000)).toBe("value");
    });

    test("JSON within 100 of the deepest gives a value or a limit, in a fresh process", async () => {
      const edge = await deepest(async (depth) => (await fresh(depth)) === "value");
      const depths = Array.from({ length: 201 }, (_, index) => edge - 100 + index);
      const seen = new Set();
      const work = async () => {
        while (depths.length) seen.add(await fresh(depths.pop()));
      };
      await Promise.all(Array.from({ length: availableParallelism() }, work));
      expect([...seen].sort()).toEqual(["limit", "value"]);
    });

    test.each(["lazy", "chain"])("so does a new pattern under %s, with no maxDepth", (grammar) => {
      const seen = JSON.parse(run(binary, [...flags, "deep-sweep.mjs", grammar, engine]));
      expect(seen).toEqual(["limit", "value"]);
    });
  });
});

describe("QuickJS", () => {
  let bundle;
  beforeAll(async () => {
    const entryPoints = [join(project, "deep.mjs")];
    const built = await build({ entryPoints, bundle: true, write: false, globalName: "deep" });
    bundle = built.outputFiles[0].text;
  });

  describe.each(ENGINES)("with %s", (engine) => {
    test.each(["json", "lazy", "chain"])("%s gives a limit when the stack runs out", (grammar) => {
      const outcomes = `[100000, 10].map((depth) => deep.outcome("${grammar}", "${engine}", depth, { maxDepth: 1e9 }))`;
      writeFileSync(join(project, "quickjs-script.js"), `${bundle};${outcomes}`);
      const printed = node(["quickjs.cjs", runtimeTool("quickjs-emscripten"), "quickjs-script.js"]);
      expect(JSON.parse(printed)).toEqual(["limit", "value"]);
    });
  });
});
