import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { readName } from "../harness/names.js";
import { median } from "../harness/stats.js";

const WARM_RUNS = 20;

/** Milliseconds for each step from a fresh process to a first result, and for the same again warm. */
export async function run({ contender, example, bundle, text }) {
  const { compiled } = readName(contender);
  const source = readFileSync(bundle, "utf8");
  const names = [...source.matchAll(/require\("(pipeparse[^"]*)"\)/g)].map((match) => match[1]);
  if (compiled) names.push("pipeparse/compile");

  const start = performance.now();
  const library = {};
  for (const name of names) library[name] ??= await import(name);
  const imported = performance.now();

  // The example is a function here, so that each run builds a grammar that no cache has seen.
  const evaluate = compileFunction(source, ["module", "require"]);
  const require = (name) => library[name] ?? createRequire(bundle)(name);
  function once(from) {
    const module = {};
    evaluate(module, require);
    const built = performance.now();
    const grammar = module.exports[example];
    const parser = compiled ? grammar.pipe(library["pipeparse/compile"].compile()) : grammar;
    parser.parseOrThrow(text);
    return { build: built - from, first: performance.now() - built };
  }

  const cold = once(imported);
  const warm = Array.from({ length: WARM_RUNS }, () => once(performance.now()));
  return {
    import: imported - start,
    build: cold.build,
    first: cold.first,
    total: imported - start + cold.build + cold.first,
    warmBuild: median(warm.map(({ build }) => build)),
    warmFirst: median(warm.map(({ first }) => first)),
  };
}
