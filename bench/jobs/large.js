import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { largeGrammar, SHORT_LINE } from "../harness/large-grammar.js";

const OPERATORS = {
  pipeparse: async () => (parser) => parser,
  "pipeparse-compiled": async () => (await import("pipeparse/compile")).compile(),
  async "pipeparse-precompiled"(file) {
    const { precompiled } = await import("pipeparse/precompiled");
    return precompiled((await import(pathToFileURL(file))).default);
  },
};

/** Milliseconds to import what an engine needs, for the first parse of a line, and for 200 kB after it. */
export async function run({ contender, workDir, prepares }) {
  const file = join(workDir, "large-code.mjs");
  if (prepares) {
    writeFileSync(file, (await import("pipeparse/compile")).precompile(largeGrammar()));
    return {};
  }
  const grammar = largeGrammar();
  const long = Array(5000).fill(SHORT_LINE).join(";\n");
  const start = performance.now();
  const operator = await OPERATORS[contender](file);
  const imported = performance.now();
  const parser = grammar.pipe(operator);
  parser.parseOrThrow(SHORT_LINE);
  const parsed = performance.now();
  parser.parseOrThrow(long);
  return { import: imported - start, first: parsed - imported, long: performance.now() - parsed };
}
