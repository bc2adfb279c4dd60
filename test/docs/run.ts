import { dirname, resolve } from "node:path";
import { format } from "node:util";
import { expect, jest } from "@jest/globals";
import ts from "typescript";
import { instrument } from "./claims.js";
import type { ExampleModule } from "./link.js";

const AsyncFunction = (async () => {}).constructor;
const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };

function checkAt(place: string, assertion: () => void): void {
  try {
    assertion();
  } catch (error) {
    throw new Error(`${place}: ${error.message}`, { cause: error });
  }
}

async function execute(module: ExampleModule, load): Promise<object> {
  const { code, lines } = instrument(module.source, module.line);
  const unchecked = new Set(lines);
  const equal = (line, actual, expected) => {
    unchecked.delete(line);
    checkAt(`${module.file}:${line}`, () => expect(actual).toStrictEqual(expected));
  };
  const throws = (line, error, expected) =>
    equal(line, error ? `${error.name}: ${error.message}` : "nothing was thrown", expected);

  // Jest cannot take new tests while one is running, so an example's own tests run after its code.
  const tests = [];
  const test = (_name, body) => void tests.push(body);
  const jestGlobals = { expect, test, it: test, describe: (_name, body) => body() };
  const require = (id) => (id === "@jest/globals" ? jestGlobals : load(id));

  const exports = {};
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const body = new AsyncFunction("require", "exports", "$claims", outputText);
  await body(require, exports, { equal, throws });
  for (const run of tests) await run();

  for (const line of unchecked) {
    throw new Error(`${module.file}:${line}: this result follows no statement that ran`);
  }
  return exports;
}

/** Gives a function that runs an example, after the earlier blocks of its page, and checks it. */
export function runner(modules: ExampleModule[]): (module: ExampleModule) => Promise<void> {
  const runs = new Map();
  const loaded = new Map();

  async function run(module) {
    const load = (id) => {
      if (!id.includes(".example-")) {
        return jest.requireActual(id.startsWith(".") ? resolve(dirname(module.path), id) : id);
      }
      if (!loaded.has(id))
        throw new Error("This block uses a name from an earlier one that failed");
      return loaded.get(id);
    };
    let output = "";
    const log = jest.spyOn(console, "log").mockImplementation((...values) => {
      output += `${format(...values)}\n`;
    });
    try {
      loaded.set(module.path.replace(/\.ts$/, ".js"), await execute(module, load));
    } finally {
      log.mockRestore();
    }
    if (module.output !== undefined && (output || module.code.includes("console.log"))) {
      checkAt(`The output of ${module.file}:${module.line}`, () =>
        expect(output.trimEnd()).toBe(module.output.trimEnd()),
      );
    }
  }

  function once(module) {
    if (!runs.has(module)) runs.set(module, run(module));
    return runs.get(module);
  }

  return async (module) => {
    for (const earlier of modules.slice(0, modules.indexOf(module))) {
      // Its own test reports its failure.
      if (module.scope === "page" && earlier.file === module.file)
        await once(earlier).catch(String);
    }
    await once(module);
  };
}
