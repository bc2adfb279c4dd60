import { readdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { transform } from "@swc/core";
import { dts } from "rollup-plugin-dts";
import { entryPoints, root } from "./scripts/entry-points.js";

const dir = `${root}dist`;
const input = Object.fromEntries(entryPoints.map(({ name, source }) => [name, source]));
const external = /^@(codemirror|lezer)\//;

const typescript = {
  name: "typescript",
  resolveId: (id, importer) =>
    importer && id.startsWith(".") ? resolve(dirname(importer), id.replace(/\.js$/, ".ts")) : null,
  transform: (code, filename) =>
    transform(code, {
      filename,
      swcrc: false,
      sourceMaps: true,
      jsc: { parser: { syntax: "typescript" }, target: "es2022" },
    }),
};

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

const TEXT_PARSING = /\/src\/((core|combinators|primitives|decode|format)\/.*)\.ts$/;

// All entry points are built together, so what they share exists once in each format.
const output = (format, extension) => ({
  dir,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared/[name].${extension}`,
  generatedCode: { preset: "es2015", symbols: false },
  // Each file costs time to import, so all that text parsers use is one.
  manualChunks: (id) => (TEXT_PARSING.test(id) && !id.endsWith("/index.ts") ? "core" : undefined),
  hoistTransitiveImports: false,
  minifyInternalExports: false,
});

function onwarn(warning) {
  throw new Error(warning.message);
}

export default [
  {
    input,
    external,
    onwarn,
    plugins: [typescript, record],
    output: [output("es", "js"), output("cjs", "cjs")],
  },
  {
    input,
    external,
    plugins: [
      dts({ tsconfig: `${root}tsconfig.src.json` }),
      record,
      { name: "prune", closeBundle: removeStale },
    ],
    output: [output("es", "d.ts"), output("es", "d.cts")],
  },
];
