// Usage: npm run conformance -- DIR
// Runs the public suites under DIR on both engines. A suite that is missing or empty is a failure.
import { join } from "node:path";
import type { Parser } from "pipeparse";
import { compile } from "pipeparse/compile";
import { json } from "../examples/json.js";
import { toml } from "../examples/toml/index.js";
import { jsonCases } from "./conformance/json.js";
import { tomlCases, type TomlCase as Case } from "./conformance/toml.js";

const suites: [folder: string, parser: Parser<unknown>, casesIn: (dir: string) => Case[]][] = [
  ["json-suite", json, jsonCases],
  ["json-bench", json, jsonCases],
  ["toml-suite", toml, tomlCases],
];

const [dir, ...extra] = process.argv.slice(2);
if (!dir || extra.length) {
  const folders = suites.map(([folder]) => folder).join(", ");
  console.error(`Usage: npm run conformance -- DIR\nDIR holds the folders ${folders}.`);
  process.exit(2);
}

let passed = 0;
let failed = 0;

function fail(what: string, error: unknown): void {
  failed++;
  const reason = error instanceof Error ? error.message : String(error);
  console.log(`FAIL ${what}: ${reason.slice(0, 500)}`);
}

for (const [folder, grammar, casesIn] of suites) {
  let cases: Case[];
  try {
    cases = casesIn(join(dir, folder));
    if (!cases.length) throw new Error("the suite has no cases");
  } catch (error) {
    fail(folder, error);
    continue;
  }
  const engines = { closures: grammar, compiled: grammar.pipe(compile()) };
  for (const [engine, parser] of Object.entries(engines)) {
    const before = passed;
    for (const { name, check } of cases) {
      try {
        check(parser);
        passed++;
      } catch (error) {
        fail(`${folder}/${name} (${engine})`, error);
      }
    }
    console.log(`${folder} (${engine}): ${passed - before} of ${cases.length}`);
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
