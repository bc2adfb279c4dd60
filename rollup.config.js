import { readdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transform } from "@swc/core";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { entryPoints, root } from "./scripts/entry-points.js";

const dir = `${root}dist`;
const external = /^(@codemirror\/|@lezer\/|vscode-languageserver$)/;

const inputsWith = (extension) =>
  Object.fromEntries(
    entryPoints.map(({ name, source }) => [name, resolve(source.replace(/\.ts$/, extension))]),
  );

const resolveTo = (extension) => (id, importer) =>
  importer && id.startsWith(".")
    ? resolve(dirname(importer), id.replace(/\.js$/, extension))
    : null;

// Comments cost time to import, and editors show those of the declarations. Bundlers need this one.
const comments = { regex: "@__PURE__" };

/** esbuild keeps an unused `const LIMIT = 2 ** 16`, but drops the number itself. */
const foldPowers = (code) =>
  code.replace(/(?<=^(?:export )?const \w+ = )(\d+) \*\* (\d+)(?=;)/gm, (_, a, b) => a ** b);

const typescript = {
  name: "typescript",
  resolveId: resolveTo(".ts"),
  transform: (code, filename) =>
    transform(foldPowers(code), {
      filename,
      swcrc: false,
      sourceMaps: true,
      jsc: {
        parser: { syntax: "typescript" },
        target: "es2022",
        minify: { compress: false, mangle: false, format: { comments } },
      },
    }),
};

/** How a feature adds its kind of node to the kernel's. It is private, and its path is not in `dist`. */
const AUGMENTATION = /^declare module "\.[^]*?^\}/gm;

/** Gives the declarations of each source file, as if they lay beside it. */
function declarations() {
  const files = new Map();
  return {
    name: "declarations",
    buildStart() {
      const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
        `${root}tsconfig.src.json`,
        { noEmit: false, declaration: true, emitDeclarationOnly: true },
        ts.sys,
      );
      const { diagnostics } = ts
        .createProgram(fileNames, options)
        .emit(undefined, (name, text) => files.set(resolve(name), text.replace(AUGMENTATION, "")));
      for (const { file, messageText } of diagnostics)
        this.error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
    },
    resolveId: (id, importer) => (files.has(id) ? id : resolveTo(".d.ts")(id, importer)),
    load: (id) => files.get(id),
  };
}

// Stale files go after the new ones are written, so a program that is using `dist` never finds it empty.
const written = new Set();
const record = {
  name: "record",
  writeBundle: (_options, files) => Object.keys(files).forEach((name) => written.add(join(name))),
};
function removeStale() {
  for (const name of readdirSync(dir, { recursive: true })) {
    if (name.includes(".") && !written.has(name)) rmSync(join(dir, name), { force: true });
  }
}

/** Each file costs time to import, so all that `pipeparse` and its combinators reach is one. */
function coreChunk({ index, combinators }) {
  let reached;
  return (id, { getModuleInfo }) => {
    if (!reached) {
      reached = new Set([index, combinators]);
      for (const file of reached)
        for (const next of getModuleInfo(file).importedIds) reached.add(next);
    }
    return reached.has(id) && !getModuleInfo(id).isEntry ? "core" : undefined;
  };
}

// All entry points are built together, so what they share exists once in each format.
const output = (input, format, extension) => ({
  dir,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: ({ name }) => `shared/${name.replace(/\.d$/, "")}.${extension}`,
  generatedCode: { preset: "es2015", symbols: false },
  manualChunks: coreChunk(input),
  hoistTransitiveImports: false,
  minifyInternalExports: false,
});

function onwarn(warning) {
  throw new Error(warning.message);
}

/** The command imports the entry points by their names, so it holds no second copy of them. */
const byPublicName = {
  name: "by-public-name",
  resolveId(id, importer) {
    const file = resolveTo(".ts")(id, importer);
    const entry = entryPoints.find(({ source }) => resolve(source) === file);
    return entry ? { id: entry.specifier, external: true } : null;
  },
};

const sources = inputsWith(".ts");
const types = inputsWith(".d.ts");

export default [
  {
    input: sources,
    external,
    onwarn,
    plugins: [typescript, record],
    output: [output(sources, "es", "js"), output(sources, "cjs", "cjs")],
  },
  {
    input: `${root}src/cli/main.ts`,
    external: /^node:/,
    onwarn,
    plugins: [byPublicName, typescript, record],
    output: { file: `${dir}/cli.js`, format: "es", banner: "#!/usr/bin/env node" },
  },
  {
    input: types,
    external,
    plugins: [declarations(), dts(), record, { name: "prune", closeBundle: removeStale }],
    output: [output(types, "es", "d.ts"), output(types, "es", "d.cts")],
  },
];
