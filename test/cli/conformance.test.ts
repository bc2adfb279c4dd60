import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@jest/globals";

const SUITES = {
  "json-suite/y_a.json": "[1]",
  "json-suite/n_a.json": "[1,]",
  "json-bench/a.json": "{}",
  "toml-suite/valid/a.toml": "a = 1",
  "toml-suite/valid/a.json": '{"a": {"type": "integer", "value": "1"}}',
  "toml-suite/invalid/a.toml": "a =",
};

function conformance(files) {
  const dir = mkdtempSync(join(tmpdir(), "pipeparse-suites-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  const args = ["scripts/run.js", "scripts/conformance.ts", dir];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  rmSync(dir, { recursive: true });
  return [status, stdout.trimEnd().split("\n").at(-1)];
}

test("each case counts once on each engine", () => {
  expect(conformance(SUITES)).toEqual([0, "10 passed, 0 failed"]);
});

test("a wrong verdict fails", () => {
  const swapped = { "json-suite/y_a.json": "[1,]", "json-suite/n_a.json": "[1]" };
  expect(conformance({ ...SUITES, ...swapped })).toEqual([1, "6 passed, 4 failed"]);
});

test("a suite that is missing or empty fails", () => {
  expect(conformance({ "json-suite/LICENSE": "" })).toEqual([1, "0 passed, 3 failed"]);
});
