import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { examplesDir, importExample } from "./paths.js";
import { timePerCall } from "./timing.js";

export const EXAMPLES =
  "json ini csv toml script math png msgpack resp dns zip sql log settings".split(" ");
const BINARY_EXAMPLES = ["png", "msgpack", "resp", "dns", "zip"];

function readSample(name) {
  const dir = join(examplesDir, "samples");
  const file = readdirSync(dir)
    .sort()
    .find((file) => file.split(".")[0] === name && !file.includes("broken"));
  if (!file) throw new Error(`there is no examples/samples/${name}.*`);
  return readFileSync(join(dir, file), BINARY_EXAMPLES.includes(name) ? null : "utf8");
}

/**
 * Runs every example grammar until it is hot, on its sample and on half of it, as an application
 * with many grammars would. The library's shared call sites have then seen every kind of parser.
 */
export async function runExamples(workDir, finish) {
  const { many } = await import("pipeparse/combinators");
  for (const name of EXAMPLES) {
    const example = await importExample(name, workDir);
    // The log example is the grammar of one line, for streaming.
    const parser = finish(name === "log" ? example.pipe(many()) : example);
    const sample = readSample(name);
    const result = parser.parse(sample);
    if (!result.ok)
      throw new Error(`the ${name} example refused its sample: ${result.error.message}`);
    const half = sample.slice(0, sample.length >> 1);
    timePerCall(() => parser.parse(sample), 15, { minCalls: 50 });
    timePerCall(() => parser.parse(half), 0, { minCalls: 10 });
  }
}
