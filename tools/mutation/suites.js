import { readdirSync } from "node:fs";
import { createContext, Script } from "node:vm";
import { createGlobals } from "./globals.js";

export const COMPILED_ENGINE = "test/support/compiled-engine.ts";

/** Each test file, on each engine that Jest runs it on. */
export function findSuites({ include, exclude, compiled }) {
  return readdirSync("test", { recursive: true })
    .map((name) => "test/" + name.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".test.ts"))
    .filter((file) => startsWithAny(file, include) && !startsWithAny(file, exclude))
    .sort()
    .flatMap((file) => [
      { file, engine: "closures" },
      ...(startsWithAny(file, compiled) ? [{ file, engine: "compiled" }] : []),
    ]);
}

const startsWithAny = (file, prefixes) => prefixes.some((prefix) => file.startsWith(prefix));

/** Loads a test file on modules of its own, as Jest does: parsers cache, and must not be shared. */
export function loadSuite(evaluate, { file, engine }, switches) {
  const { tests, globals } = createGlobals();
  const loaders = evaluate(globals, switches);
  if (engine === "compiled") loaders[COMPILED_ENGINE]();
  loaders[file]();
  return tests;
}

const call = new Script("task()");
const context = createContext();

/** Stops a synchronous loop, without the cost of a new process. Stryker stops any other kind. */
export function within(milliseconds, task) {
  context.task = task;
  return call.runInContext(context, { timeout: Math.ceil(milliseconds) });
}

export const isTimeout = (error) => error?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";

export async function runTest({ body, finish }, milliseconds) {
  try {
    await within(milliseconds, body);
  } finally {
    finish();
  }
}
