import { join, relative, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { build } from "esbuild";
import { rollup } from "rollup";
import config from "../../rollup.config.js";
import { entryPoints, root } from "../entry-points.js";

const [{ input, external, plugins, output }] = config;
const mapped = join(root, ".cache/mapped");

/** Builds the published ES modules once more, with source maps that trace each byte to `src`. */
export async function buildMapped() {
  const bundle = await rollup({ input, external, plugins });
  await bundle.write({ ...output[0], dir: mapped, sourcemap: true });
}

const filesIn = (folder) =>
  Object.fromEntries(
    entryPoints.map(({ specifier, name }) => [specifier, join(folder, `${name}.js`)]),
  );

async function esbuild(contents, folder, options) {
  const files = filesIn(folder);
  const entries = {
    name: "entries",
    setup({ onResolve }) {
      onResolve({ filter: /^pipeparse/ }, ({ path }) => ({ path: files[path] }));
      // What a peer does when it is imported is its own affair.
      onResolve({ filter: external }, () => ({ external: true, sideEffects: false }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    plugins: [entries],
    outfile: join(root, "bundle.js"),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
    ...options,
  });
  return outputFiles.map(({ text }) => text);
}

/** A program's size with the built package, minified and gzipped at the default level. */
export async function gzippedSize(program) {
  const [code] = await esbuild(program, join(root, "dist"));
  return gzipSync(code).length;
}

/** How many minified bytes each source file adds to a program, largest first. */
export async function bytesBySource(program) {
  const [map] = await esbuild(program, mapped, { sourcemap: "external" });
  const bytes = new Map();
  let last;
  eachMapping(new TraceMap(map), (mapping) => {
    if (last?.source && last.generatedLine === mapping.generatedLine) {
      const file = relative(root, resolve(root, last.source));
      bytes.set(file, (bytes.get(file) ?? 0) + mapping.generatedColumn - last.generatedColumn);
    }
    last = mapping;
  });
  return [...bytes].sort((a, b) => b[1] - a[1]);
}

/** What each bundler keeps of a bare import, when it does not take `sideEffects: false` on trust. */
export async function leftovers(specifier) {
  const [byEsbuild] = await esbuild(`import "${specifier}";`, join(root, "dist"));
  const file = filesIn(join(root, "dist"))[specifier];
  const program = {
    name: "program",
    resolveId: (id) => (id === "program" ? id : null),
    load: (id) => (id === "program" ? `import ${JSON.stringify(file)};` : null),
  };
  const treeshake = { moduleSideEffects: "no-external" };
  const bundle = await rollup({
    input: "program",
    external,
    treeshake,
    plugins: [program],
    logLevel: "silent",
  });
  const { output } = await bundle.generate({ format: "es" });
  return { esbuild: byEsbuild.trim(), rollup: output[0].code.trim() };
}
