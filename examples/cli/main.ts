// The command behind `npm start`: runs any of the examples on a file, or a tool on its grammar.
import { decode } from "pipeparse";
import { help as settingsHelp } from "../settings/index.js";
import { showSamples } from "./demo.js";
import { showEnvironment } from "./environment.js";
import { csvSplitAt, examples, type Example } from "./examples.js";
import { inspectGrammar } from "./grammar-tools.js";
import { parseFile } from "./parse-file.js";
import { showLog } from "./stream-log.js";
import { readCommand, USAGE, UsageError, type Command } from "./usage.js";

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

function checkEncoding({ name, anyEncoding }: Example, encoding: string): void {
  if (!anyEncoding) throw new UsageError(`--encoding does not apply to ${name}`);
  try {
    decode(new Uint8Array(), { fallback: encoding });
  } catch {
    throw new UsageError(`there is no encoding ${JSON.stringify(encoding)}`);
  }
}

/** Tells whether the input, or the grammar, was free of errors. */
async function run(command: Command): Promise<boolean> {
  if (command.help) {
    console.log(help());
    return true;
  }
  const { name = "json", file, encoding, separator, repair, trace, traceHtml, profile } = command;
  const example = separator === undefined ? exampleNamed(name) : csvSplitAt(separator);
  if (command.aboutGrammar) return inspectGrammar(example, command);
  if (file === undefined) {
    if (example.name === "settings") return showEnvironment();
    await showSamples(example, command);
    return true;
  }
  if (encoding !== undefined) checkEncoding(example, encoding);
  const needsWhole = repair || trace || profile || traceHtml !== undefined;
  if (example.name === "log" && !needsWhole) return showLog(file, command);
  return parseFile(example, file, command);
}

// A reader such as `head` may leave early, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`pipeparse: cannot write: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});

try {
  process.exitCode = (await run(readCommand(process.argv.slice(2)))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  const message = error.message.replace(/[\p{Cc}\p{Bidi_C}]/gu, "?");
  console.error(`pipeparse: ${message}\nFor help: npm start -- --help`);
  process.exitCode = 2;
}
