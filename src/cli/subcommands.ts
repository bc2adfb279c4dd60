import { basename, resolve } from "node:path";
import { railroad } from "../inspect/index.js";
import { flag, OUTPUT_NOTES, splitArguments, UsageError, valued } from "./command.js";
import { writeText } from "./io.js";
import { printLint } from "./lint.js";
import { loadGrammar, type LoadedGrammar } from "./load.js";
import { startServer } from "./lsp.js";
import { parseFiles } from "./parse.js";
import { writePrecompiled } from "./precompile.js";

const USAGE = `Usage: pipeparse COMMAND MODULE [--export NAME] [OPTION...]

MODULE is a JavaScript module. The grammar is its default export, or the one that --export names.

pipeparse parse MODULE [FILE...]
  Prints a file's value as JSON, or its errors. With no file, or with -, it reads standard input.
  The values of several files take a line each.
  --encoding LABEL    read text that is not UTF-8 as this, such as windows-1252
  --repair            show every error of a text, with its fix; the file is not changed

pipeparse lint MODULE
  Looks for mistakes in the grammar, and runs it on inputs that it makes up.

pipeparse precompile MODULE --out FILE
  Writes the grammar's code as an ES module, with its declarations, for precompiled().
  --check             write nothing, and fail if the files are out of date

pipeparse diagram MODULE
  Prints the grammar's railroad diagrams as a page of HTML.
  --out FILE          write the page to a file

pipeparse lsp MODULE
  Runs a language server on standard input and output. It needs the package vscode-languageserver.
  --files EXTENSION   let the workspace's files with this extension see each other; may be repeated
  --options NAME      take the server's other options from this export

${OUTPUT_NOTES}`;

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  export: valued,
  encoding: valued,
  repair: flag,
  out: valued,
  check: flag,
  // The command is always strict, but the function needs to be told.
  strict: flag,
  files: { type: "string", multiple: true },
  options: valued,
  // Editors add these two when they start a server.
  stdio: flag,
  clientProcessId: valued,
} as const;

type Values = ReturnType<typeof splitArguments<typeof OPTIONS>>["values"];

interface Subcommand {
  /** Those that it takes besides `--export`. */
  options: (keyof Values)[];
  takesFiles?: true;
  /** Tells whether the input, or the grammar, was free of errors. */
  run(load: () => Promise<LoadedGrammar>, values: Values, files: string[]): Promise<boolean>;
}

const SUBCOMMANDS: Record<string, Subcommand> = {
  parse: {
    options: ["encoding", "repair"],
    takesFiles: true,
    run: async (load, values, files) => parseFiles(await load(), files, values),
  },
  lint: {
    options: ["strict"],
    async run(load) {
      const { parser, module } = await load();
      return printLint(parser, module);
    },
  },
  precompile: {
    options: ["out", "check"],
    run: async (load, values) => writePrecompiled(await load(), values),
  },
  diagram: {
    options: ["out"],
    async run(load, { out }) {
      const { parser, module } = await load();
      if (out !== undefined && resolve(out) === resolve(module))
        throw new UsageError(`--out would overwrite ${module}`);
      const page = railroad(parser, { title: `The grammar of ${basename(module)}` });
      if (out === undefined) console.log(page);
      else await writeText(out, page);
      return true;
    },
  },
  lsp: {
    options: ["files", "options", "stdio", "clientProcessId"],
    async run(load, values) {
      await startServer(load, values);
      return true;
    },
  },
};

/** Does what the arguments of `pipeparse` ask. Tells whether all was well. */
export async function runSubcommand(args: string[]): Promise<boolean> {
  const { values, positionals } = splitArguments(args, OPTIONS);
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const [name, module, ...files] = positionals;
  const names = Object.keys(SUBCOMMANDS).join(", ");
  if (name === undefined) throw new UsageError(`give a command: ${names}`);
  if (!Object.hasOwn(SUBCOMMANDS, name))
    throw new UsageError(`there is no command ${JSON.stringify(name)}; choose from ${names}`);
  const { options, takesFiles, run } = SUBCOMMANDS[name]!;
  const stray = Object.keys(values).find((key) => ![...options, "export"].includes(key));
  if (stray) throw new UsageError(`--${stray} does not apply to ${name}`);
  if (module === undefined) throw new UsageError(`${name} needs a grammar's module`);
  if (files.length && !takesFiles) throw new UsageError(`${name} takes a module, and no file`);
  return run(() => loadGrammar(module, values.export), values, files);
}
