import { compile } from "pipeparse/compile";
import { frames } from "../../src/cli/io.js";
import type { Example } from "./examples.js";
import { printValue, readSample } from "./io.js";
import type { Command } from "./usage.js";

/** Shows an example's value for its sample, then its errors for the broken one. */
export async function showSamples(example: Example, command: Command): Promise<void> {
  for (const path of [example.sample, `broken/${example.sample}`]) {
    const source = `examples/samples/${path}`;
    console.log(`$ npm start -- ${example.name} ${source}`);
    const bytes = readSample(path);
    await example.open(bytes, {}, async (grammar, input) => {
      const result = (command.compile ? grammar.pipe(compile()) : grammar).parse(input, { source });
      if (result.ok) await printValue(example, result.value);
      else console.log(frames(input, result.errors, process.stdout));
    });
    console.log();
  }
  console.log("For the other examples and the tools: npm start -- --help");
}
