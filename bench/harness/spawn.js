import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { readName } from "./names.js";

/** Where a contender's jobs, library and examples are: in this tree, or on another commit. */
export const siteOf = (contender, { sites }) =>
  readName(contender).ref ? sites.commit : sites.own;

/** Runs jobs/NAME.js in a fresh process and waits for it, so only one ever runs at a time. */
export function runJob(name, request, options, nodeFlags = []) {
  const { benchDir, workDir } = siteOf(request.contender, options);
  const { time, warmup } = options;
  const child = spawnSync(
    options.node,
    [
      ...process.execArgv,
      ...nodeFlags,
      join(benchDir, "harness/child.js"),
      name,
      JSON.stringify({ ...request, workDir, time, warmup }),
    ],
    { stdio: ["ignore", "inherit", "inherit", "pipe"], timeout: 120_000 + 20 * (time + warmup) },
  );
  const reply = child.output?.[3]?.toString();
  if (!reply) {
    throw new Error(
      child.error?.message ?? `its process ended with ${child.signal ?? child.status}`,
    );
  }
  const { value, error } = JSON.parse(reply);
  if (error !== undefined) throw new Error(error);
  return value;
}
