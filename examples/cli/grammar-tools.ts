import { GrammarError } from "pipeparse";
import { lint, railroad, sample } from "pipeparse/inspect";
import type { Example } from "./examples.js";
import { printJson, writePage } from "./io.js";
import type { Command } from "./usage.js";

/** Runs the tools that need no input. Tells whether all was well. */
export async function inspectGrammar(example: Example, command: Command) {
  const { name } = example;
  const parser = example.item ?? example.parser;
  let sound = true;
  if (command.diagram !== undefined)
    await writePage(command.diagram, railroad(parser, { title: `The ${name} grammar` }));
  if (command.lint) {
    const findings = lint(parser);
    for (const { code, message } of findings) console.log(`${code}: ${message}`);
    sound = !findings.length;
    if (sound) console.log(`No mistakes found in ${name}.`);
  }
  if (command.sample) {
    try {
      const inputs = sample(parser, { count: command.sample, seed: command.seed });
      for (const input of inputs) await printJson(input, "");
    } catch (error) {
      if (!(error instanceof GrammarError)) throw error;
      console.error(error.message);
      sound = false;
    }
  }
  return sound;
}
