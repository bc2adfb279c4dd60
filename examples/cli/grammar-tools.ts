import { GrammarError } from "pipeparse";
import { railroad, sample } from "pipeparse/inspect";
import { printJson, writeText } from "../../src/cli/io.js";
import { printLint } from "../../src/cli/lint.js";
import type { Example } from "./examples.js";
import { readSample } from "./io.js";
import type { Command } from "./usage.js";

/** The sample file lends what chance cannot find, such as a checksum or the name of a setting. */
function samplesOf(example: Example, count: number, seed: number | undefined): unknown[] {
  const bytes = readSample(example.sample);
  if (example.item) {
    const lines = String(bytes).trimEnd().split("\n");
    return sample(example.item, { count, seed, examples: lines });
  }
  return example.open(bytes, {}, (parser, input) =>
    sample(parser, { count, seed, examples: [input] }),
  );
}

/** Runs the tools that need no input. Tells whether all was well. */
export async function inspectGrammar(example: Example, command: Command) {
  const { name } = example;
  const parser = example.item ?? example.parser;
  let sound = true;
  if (command.diagram !== undefined)
    await writeText(command.diagram, railroad(parser, { title: `The ${name} grammar` }));
  if (command.lint) sound = printLint(parser, name);
  if (command.sample) {
    try {
      const inputs = samplesOf(example, command.sample, command.seed);
      for (const input of inputs) await printJson(input, "");
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      console.error(error.message);
      sound = false;
    }
  }
  return sound;
}
