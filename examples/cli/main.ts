// The command behind `npm start`: runs any of the examples on a file, or a tool on its grammar.
import { runCommand, UsageError } from "../../src/cli/command.js";
import { checkEncoding } from "../../src/cli/io.js";
import { help as settingsHelp } from "../settings/index.js";
import { showSamples } from "./demo.js";
import { showEnvironment } from "./environment.js";
import { csvDialect, examples, type Example } from "./examples.js";
import { inspectGrammar } from "./grammar-tools.js";
import { parseFile } from "./parse-file.js";
import { showLog } from "./stream-log.js";
import { readCommand, USAGE, type Command } from "./usage.js";

function help(): string {
  const names = examples.map(({ name, about }) => `  ${name.padEnd(10)} ${about}`).join("\n");
  return `${USAGE}\n\nNAME is one of:\n${names}\n\nThe settings are:\n${settingsHelp().replace(/^/gm, "  ")}`;
}

function exampleNamed(name: string): Example {
  const found = examples.find((example) => example.name === name);
  if (found) return found;
  const names = examples.map((example) => example.name).join(", ");
  throw new UsageError(`there is no example ${JSON.stringify(name)}; choose from ${names}`);
}

/** Tells whether the input, or the grammar, was free of errors. */
async function run(command: Command): Promise<boolean> {
  if (command.help) {
    console.log(help());
    return true;
  }
  const { name = "json", file, encoding, separator, repair, trace, traceHtml, profile } = command;
  const { quotes } = command;
  const example =
    separator === undefined && quotes ? exampleNamed(name) : csvDialect(separator, quotes);
  if (command.aboutGrammar) return inspectGrammar(example, command);
  if (file === undefined) {
    if (example.name === "settings") return showEnvironment();
    await showSamples(example, command);
    return true;
  }
  if (encoding !== undefined) {
    if (!example.anyEncoding) throw new UsageError(`--encoding does not apply to ${example.name}`);
    checkEncoding(encoding);
  }
  const needsWhole = repair || trace || profile || traceHtml !== undefined;
  if (example.name === "log" && !needsWhole) return showLog(file, command);
  return parseFile(example, file, command);
}

await runCommand(() => run(readCommand(process.argv.slice(2))), "npm start -- --help");
