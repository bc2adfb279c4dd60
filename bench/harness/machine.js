import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { join } from "node:path";
import { benchDir } from "./paths.js";

const readPackage = (...path) => JSON.parse(readFileSync(join(benchDir, ...path, "package.json")));

/** The hardware and versions that a run's figures belong to. */
export function describeMachine() {
  const packages = ["pipeparse", ...Object.keys(readPackage().dependencies)];
  return {
    cpu: cpus()[0]?.model.trim() ?? "unknown processor",
    cores: availableParallelism(),
    load: loadavg()[0],
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    platform: `${process.platform} ${process.arch}`,
    node: process.versions.node,
    v8: process.versions.v8,
    packages: Object.fromEntries(packages.map((p) => [p, readPackage("node_modules", p).version])),
  };
}

export const machineLine = ({ cpu, cores, platform, node }) =>
  `Node ${node} on ${cpu}, ${cores} cores, ${platform}`;
