import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "./entry-points.js";

const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

function isInstalled(folder) {
  // npm writes this file last, so an interrupted install lacks it.
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) return false;
  const installed = readJson(folder, "node_modules/.package-lock.json").packages;
  return Object.entries(readJson(folder, "package-lock.json").packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/** Installs the locked dependencies of one of this repository's packages, unless they are there. */
export function ensureInstalled(name = ".") {
  const folder = resolve(root, name);
  if (isInstalled(folder)) return;
  console.error(`Installing the dependencies of ${folder}`);
  // No package here needs its install script, and the root's would build the library.
  const { status } = spawnSync(
    "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error",
    // Standard input and output belong to the command that follows.
    { cwd: folder, shell: true, stdio: ["ignore", 2, 2] },
  );
  if (status !== 0) process.exit(status ?? 1);
}
