import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { entryPoints, root } from "../../scripts/entry-points.js";

const moduleUrls = {
  name: "module-urls",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.[jt]s$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(
        "import.meta.url",
        JSON.stringify(pathToFileURL(path)),
      ),
      loader: "ts",
    })),
};

/** Bundles files of Stryker's sandbox, the working folder, so that each is loaded on demand. */
export async function bundle(files) {
  const loaders = files.map((file) => `"${file}": () => require("./${file}")`);
  const { outputFiles } = await build({
    stdin: { contents: `module.exports = { ${loaders} };`, resolveDir: process.cwd() },
    absWorkingDir: process.cwd(),
    alias: Object.fromEntries(
      entryPoints.map(({ specifier, source }) => [specifier, "./" + source.slice(root.length)]),
    ),
    banner: { js: '"use strict";' },
    bundle: true,
    format: "cjs",
    ignoreAnnotations: true,
    logLevel: "error",
    packages: "external",
    platform: "node",
    plugins: [moduleUrls],
    write: false,
  });
  // Stryker's switches go through a global, and count every hit. These are parameters of the bundle.
  return outputFiles[0].text
    .replace(/\bstryMutAct_\w+\("(\d+)"\)/g, "($$mutant === $1)")
    .replace(
      /\bstryCov_\w+\(("[^)]*)\)/g,
      (_, ids) => `(${ids.replace(/"(\d+)",?/g, "$hits[$1] =")} 1)`,
    )
    .replace(/^ *stryNS_\w+\(\);$/gm, "");
}

/** A flag for each mutant, which the bundle sets as it passes. */
export const createHits = () => new Uint8Array(2 ** 15);

/** Compiles a bundle once. Each call of the result makes new instances of all its modules. */
export function evaluator(code) {
  const unread = createHits();
  const names = ["afterEach", "describe", "expect", "it", "jest", "test"];
  const evaluate = compileFunction(code, ["module", "require", "$mutant", "$hits", ...names]);
  const require = createRequire(resolve("package.json"));
  // To shrink a failing case would use up the time of a property test.
  require("fast-check").configureGlobal({ endOnFailure: true });
  return (globals, { mutant = -1, hits = unread }) => {
    const module = {};
    const load = (name) => (name === "@jest/globals" ? globals : require(name));
    evaluate(module, load, mutant, hits, ...names.map((name) => globals[name]));
    return module.exports;
  };
}
