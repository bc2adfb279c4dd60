import { existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inputKindOf } from "../analysis/input-kind.js";
import type { CoreParser } from "../core/node.js";
import { isParser } from "../core/parser.js";
import { BYTES, TEXT } from "../core/state.js";
import { messageOf } from "../format/message-of.js";
import type { Parser } from "../index.js";
import { UsageError } from "./command.js";

/** A grammar's module, and the parser that was asked for. */
export interface LoadedGrammar {
  /** The module as the user wrote it. */
  module: string;
  exports: Record<string, unknown>;
  parser: Parser<unknown, string | Uint8Array>;
}

/** A file; or else a package's module, as a program in the current folder would find it. */
function pathOf(module: string): string {
  if (existsSync(module) && !statSync(module).isDirectory()) return resolve(module);
  try {
    return createRequire(resolve("program.js")).resolve(module);
  } catch {
    throw new UsageError(`cannot find the module ${module}`);
  }
}

async function importModule(module: string): Promise<Record<string, unknown>> {
  const path = pathOf(module);
  try {
    const exports = await import(pathToFileURL(path).href);
    // Node gives a CommonJS module's exports as its default, and finds only some of them by name.
    const { default: inner } = exports;
    const holdsExports = typeof inner === "object" && inner && !isParser(inner);
    return holdsExports ? { ...inner, ...exports, default: inner.default ?? inner } : exports;
  } catch (error) {
    const isTypeScript =
      /\.[cm]?ts$/.test(path) && Object(error).code === "ERR_UNKNOWN_FILE_EXTENSION";
    const reason = isTypeScript
      ? "this Node does not run TypeScript; compile it, or install tsx and set NODE_OPTIONS=--import=tsx"
      : messageOf(error).split("\n")[0];
    throw new UsageError(`cannot load ${module}: ${reason}`);
  }
}

export async function loadGrammar(module: string, name = "default"): Promise<LoadedGrammar> {
  const exports = await importModule(module);
  const parser = exports[name];
  if (isParser(parser)) return { module, exports, parser };
  const what = name === "default" ? "default export" : `export ${name}`;
  const problem =
    parser === undefined ? `${module} has no ${what}` : `the ${what} of ${module} is not a parser`;
  const names = Object.keys(exports).filter((each) => isParser(exports[each]));
  throw new UsageError(
    names.length ? `${problem}; with --export, choose from ${names.join(", ")}` : problem,
  );
}

export function inputOf({ parser }: LoadedGrammar): "text" | "bytes" | "tokens" {
  const kind = inputKindOf(parser as unknown as CoreParser);
  return kind === TEXT ? "text" : kind === BYTES ? "bytes" : "tokens";
}
