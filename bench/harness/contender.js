import { readFileSync } from "node:fs";
import { fromPipeparse } from "./adapters.js";

/**
 * Loads one contender, and nothing of the others. A peer's module exports `parse`. A pipeparse
 * module exports `grammar`, which runs as it is or compiled.
 */
export async function loadContender({ workload, contender, workDir }) {
  const [, own, compiled, crowded] = /^(pipeparse)(-compiled)?(-crowded)?$/.exec(contender) ?? [];
  const module = await import(`../workloads/${workload}/${own ?? contender}.js`);
  if (!own) return module.parse;
  const compile = compiled && (await import("pipeparse/compile")).compile;
  const finish = (parser) => (compile ? parser.pipe(compile()) : parser);
  if (crowded) await (await import("./crowd.js")).runExamples(workDir, finish);
  return fromPipeparse(finish(await module.grammar(workDir)));
}

/** Reads a saved input as the kind of value that the workload parses. */
export function readInput(workload, { path }) {
  return workload === "binary" ? new Uint8Array(readFileSync(path)) : readFileSync(path, "utf8");
}
