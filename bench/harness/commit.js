import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { benchDir, rootDir } from "./paths.js";

function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: rootDir,
    maxBuffer: Infinity,
    ...options,
  });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? stderr}`.trimEnd());
}

/** Builds a commit in .cache, once, by its own build configuration and today's build tools. */
function build(ref) {
  const args = ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`];
  const hash = run("git", args).toString().trim();
  const tree = join(rootDir, ".cache/commits", hash);
  const finished = join(tree, ".built");
  if (existsSync(finished)) return tree;
  console.error(`Building ${ref} in ${tree}`);
  rmSync(tree, { recursive: true, force: true });
  mkdirSync(tree, { recursive: true });
  const archive = run("git", ["archive", hash]);
  run("tar", ["-x"], { cwd: tree, input: archive });
  const rollup = join(rootDir, "node_modules/rollup/dist/bin/rollup");
  run(process.execPath, [rollup, "--config", "--silent"], { cwd: tree });
  writeFileSync(finished, "");
  return tree;
}

/**
 * Makes a site for another commit: a copy of today's jobs and grammars in which `pipeparse` and the
 * examples are that commit's. It is inside the run's folder, so the peers still resolve.
 */
export function createCommitSite(ref, workDir) {
  const tree = build(ref);
  const dir = join(workDir, "commit");
  for (const part of ["package.json", "harness", "jobs", "workloads"])
    cpSync(join(benchDir, part), join(dir, part), { recursive: true });
  mkdirSync(join(dir, "node_modules"));
  symlinkSync(tree, join(dir, "node_modules/pipeparse"), "junction");
  return { benchDir: dir, workDir: dir, examplesDir: join(tree, "examples") };
}
