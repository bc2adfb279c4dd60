import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { join } from "node:path";
import { benchDir } from "./paths.js";

const readPackage = (...path) => JSON.parse(readFileSync(join(benchDir, ...path, "package.json")));

function versionsOf(node) {
  const { stdout } = spawnSync(node, ["-p", "JSON.stringify(process.versions)"]);
  try {
    return JSON.parse(stdout.toString());
  } catch {
    throw new Error(`${node} does not run as Node`);
  }
}

/** The hardware and versions that a run's figures belong to. */
export function describeMachine(nodePath) {
  const { node, v8 } = versionsOf(nodePath);
  const packages = ["pipeparse", ...Object.keys(readPackage().dependencies)];
  return {
    cpu: cpus()[0]?.model.trim() ?? "unknown processor",
    cores: availableParallelism(),
    load: loadavg()[0],
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    platform: `${process.platform} ${process.arch}`,
    node,
    v8,
    packages: Object.fromEntries(packages.map((p) => [p, readPackage("node_modules", p).version])),
  };
}

export const machineLine = ({ cpu, cores, platform, node }) =>
  `Node ${node} on ${cpu}, ${cores} cores, ${platform}`;
