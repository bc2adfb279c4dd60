import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/entry-points.js";

const WORKERD = `${root}tools/runtimes/node_modules/@cloudflare/workerd-linux-64/bin/workerd`;

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`;

/** Runs the `test` handler of a worker's module, which it saves in `folder`. Gives what that logs. */
export function runInWorkerd(module: string, folder: string): string {
  writeFileSync(join(folder, "worker.js"), module);
  writeFileSync(join(folder, "worker.capnp"), CONFIG);
  const options = { cwd: folder, encoding: "utf8", stdio: "pipe", timeout: 60_000 } as const;
  return execFileSync(WORKERD, ["test", "worker.capnp"], options);
}
