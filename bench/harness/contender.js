import { fromPipeparse } from "./adapters.js";
import { readName } from "./names.js";

/**
 * Loads one contender, and nothing of the others. A peer's module exports `parse`. A pipeparse
 * module exports `grammar`, which runs as it is or compiled, and may say by `adapt` how it is run.
 */
export async function loadContender({ workload, contender, workDir }) {
  const { own, module: file, compiled, crowded } = readName(contender);
  const module = await import(`../workloads/${workload}/${file}.js`);
  if (!own) return module.parse;
  const compile = compiled && (await import("pipeparse/compile")).compile;
  const finish = (parser) => (compile ? parser.pipe(compile()) : parser);
  if (crowded) await (await import("./crowd.js")).runExamples(workDir, finish);
  return (module.adapt ?? fromPipeparse)(finish(await module.grammar(workDir)));
}
