import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ensureInstalled } from "../../scripts/dependencies.js";
import { benchDir, examplesDir, exampleSource, rootDir } from "./paths.js";

/** Installs the peers if need be, and lets `pipeparse` resolve through the package's exports. */
export function install() {
  ensureInstalled("bench");
  const link = join(benchDir, "node_modules/pipeparse");
  if (!existsSync(link)) {
    rmSync(link, { force: true });
    symlinkSync(rootDir, link, "junction");
  }
}

/**
 * A site is where jobs run: the folders of their code, of the examples, and of one run's inputs and
 * bundles. This tree's has the last under bench/, so that `pipeparse` resolves.
 */
export function createSite() {
  const cache = join(benchDir, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const dir = mkdtempSync(join(cache, "run-"));
  process.on("exit", () => rmSync(dir, { recursive: true, force: true }));
  return { benchDir, examplesDir, workDir: dir };
}

/** Strips an example's types and joins its files. The library stays an import, of dist/. */
export function bundleExample(name, site, format = "esm") {
  const outfile = join(site.workDir, `${name}.${format === "esm" ? "mjs" : "cjs"}`);
  if (existsSync(outfile)) return outfile;
  buildSync({
    entryPoints: [exampleSource(name, site.examplesDir)],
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
