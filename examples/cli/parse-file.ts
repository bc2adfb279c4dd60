import { resolve } from "node:path";
import { ParseError } from "pipeparse";
import { compile } from "pipeparse/compile";
import { formatTrace, profile, trace, traceHtml, type RuleProfile } from "pipeparse/inspect";
import { UsageError } from "../../src/cli/command.js";
import { frames, printDecodingErrors, readBytes, sourceOf, writeText } from "../../src/cli/io.js";
import { repairing } from "../../src/cli/parse.js";
import type { Example } from "./examples.js";
import { printValue } from "./io.js";
import type { Command } from "./usage.js";

function profileTable(rules: RuleProfile[]): string {
  if (!rules.length) return "No named rule ran.";
  return [{ name: "rule", calls: "calls", repeats: "repeats" }, ...rules]
    .map((row) => `${`${row.calls}`.padStart(10)}${`${row.repeats}`.padStart(10)}  ${row.name}`)
    .join("\n");
}

/** Parses a whole file, and prints what was asked for or its errors. Tells whether it was valid. */
export async function parseFile(example: Example, file: string, command: Command) {
  if (command.traceHtml && resolve(command.traceHtml) === resolve(file)) {
    throw new UsageError(`--trace-html would overwrite ${file}`);
  }
  const source = sourceOf(file);
  const bytes = await readBytes(file);
  try {
    return await example.open(bytes, { fallback: command.encoding }, async (grammar, input) => {
      const parser = command.compile ? grammar.pipe(compile()) : grammar;
      // Decoding has taken the byte-order mark, so another one is part of the text.
      const options = { source, keepBom: true };
      if (command.trace || command.traceHtml !== undefined) {
        let traced = trace(parser, input, options);
        // A grammar that names no rules is traced by all its parts.
        if (!traced.calls.length) traced = trace(parser, input, { ...options, all: true });
        if (command.trace) console.log(formatTrace(traced));
        if (command.traceHtml !== undefined)
          await writeText(command.traceHtml, traceHtml(traced, { title: `Trace of ${source}` }));
      }
      if (command.profile) console.log(profileTable(profile(parser, input, options)));
      const result = command.repair
        ? repairing(example.strict ?? parser, input, options)
        : parser.parse(input, options);
      if (!result.ok) console.error(frames(input, result.errors));
      else if (!command.trace && !command.profile) await printValue(example, result.value);
      return result.ok;
    });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    printDecodingErrors(bytes, error.errors, source);
    if (example.anyEncoding) console.error("To read another encoding, name it with --encoding.");
    return false;
  }
}
