import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ensureInstalled } from "../../scripts/dependencies.js";
import { benchDir, exampleSource, rootDir } from "./paths.js";

/** Installs the peers if need be, and lets `pipeparse` resolve through the package's exports. */
export function install() {
  ensureInstalled("bench");
  const link = join(benchDir, "node_modules/pipeparse");
  if (!existsSync(link)) {
    rmSync(link, { force: true });
    symlinkSync(rootDir, link, "junction");
  }
}

/** A folder for one run's inputs and bundles. It is under bench/ so that `pipeparse` resolves. */
export function createWorkDir() {
  const cache = join(benchDir, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const dir = mkdtempSync(join(cache, "run-"));
  process.on("exit", () => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** Strips an example's types and joins its files. The library stays an import, of dist/. */
export function bundleExample(name, workDir, format = "esm") {
  const outfile = join(workDir, `${name}.${format === "esm" ? "mjs" : "cjs"}`);
  if (existsSync(outfile)) return outfile;
  buildSync({
    entryPoints: [exampleSource(name)],
    outfile,
    format,
    bundle: true,
    platform: "node",
    target: "node20",
    packages: "external",
    // The project's tsconfig would send `pipeparse` to src/.
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return outfile;
}

/** Saves a workload's inputs, so that a contender's process only has to read them. */
export function saveInputs(workload, options) {
  return workload.inputs(options).map(({ name, data }) => {
    const path = join(options.workDir, `${workload.name}-${name}.input`);
    writeFileSync(path, data);
    return { name, path, bytes: Buffer.byteLength(data) };
  });
}
