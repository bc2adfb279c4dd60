import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";

test("a diagnostic that is kept does not keep its input alive", () => {
  const [script] = buildSync({
    entryPoints: ["test/core/retention/measure.ts"],
    bundle: true,
    write: false,
  }).outputFiles;
  const output = execFileSync(process.execPath, ["--expose-gc"], { input: script.text });
  const report = Object.entries(JSON.parse(output.toString()));
  // The plain slice shows that the measure can tell.
  expect(report.filter(([, verdict]) => verdict !== "freed")).toEqual([
    ["a slice of the input", "kept"],
  ]);
});
