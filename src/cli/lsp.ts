import { createRequire } from "node:module";
import { Writable } from "node:stream";
import type { ServeOptions } from "../lsp/index.js";
import { UsageError } from "./command.js";
import { filesOnDisk } from "./folders.js";
import { inputOf, type LoadedGrammar } from "./load.js";

interface Options {
  files?: string[] | undefined;
  options?: string | undefined;
}

/** Sends all that is written to standard output to standard error instead, and gives the one way left to reach it. */
function takeStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return new Writable({ write: (chunk, encoding, done) => void write(chunk, encoding, done) });
}

function requirePeer(): typeof import("vscode-languageserver/node") {
  try {
    return createRequire(import.meta.url)("vscode-languageserver/node");
  } catch (error) {
    if (Object(error).code !== "MODULE_NOT_FOUND") throw error;
    throw new UsageError("lsp needs another package; run: npm install vscode-languageserver");
  }
}

function optionsIn({ module, exports }: LoadedGrammar, name: string): ServeOptions {
  const options = exports[name];
  if (typeof options === "object" && options) return options;
  throw new UsageError(`${module} exports no object ${name}`);
}

/** Starts a language server on standard input and output. It loads the grammar itself, which may log as it loads. */
export async function startServer(
  load: () => Promise<LoadedGrammar>,
  given: Options,
): Promise<void> {
  const output = takeStandardOutput();
  const grammar = await load();
  if (inputOf(grammar) !== "text") throw new UsageError("lsp needs a parser of text");
  const options = given.options === undefined ? {} : { ...optionsIn(grammar, given.options) };
  const connection = requirePeer().createConnection(process.stdin, output);
  if (given.files)
    options.workspace = filesOnDisk(given.files, (message) => connection.console.warn(message));
  // This imports the peer, which the other commands do without.
  const { serve } = await import("../lsp/index.js");
  serve(connection, grammar.parser, options);
  connection.listen();
}
