import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { benchDir } from "./paths.js";

/** Runs jobs/NAME.js in a fresh process and waits for it, so only one ever runs at a time. */
export function runJob(name, request, nodeFlags = []) {
  const child = spawnSync(
    process.execPath,
    [
      ...process.execArgv,
      ...nodeFlags,
      join(benchDir, "harness/child.js"),
      name,
      JSON.stringify(request),
    ],
    {
      stdio: ["ignore", "inherit", "inherit", "pipe"],
      timeout: 120_000 + 20 * (request.time ?? 0),
    },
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
