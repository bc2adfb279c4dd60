// Packs the library and installs the tarball in a project outside the checkout, as a user would.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root } from "../../scripts/entry-points.js";

const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--no-audit", "--loglevel=error"], { cwd, stdio: "pipe" });

/** What the user's tests and our type tests import, by the package that holds it. */
const borrowed = {
  "tools/runtimes": ["vitest"],
  ".": [
    "@jest/globals",
    "@standard-schema/spec",
    "@t3-oss/env-core",
    "@types/node",
    "expect",
    "ts-expect",
  ],
};

export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pipeparse-")));
  npm(root, "pack", "--pack-destination", folder);
  const tarball = join(folder, readdirSync(folder)[0]);

  const project = join(folder, "project");
  cpSync(join(root, "test/package/consumer"), project, { recursive: true });
  npm(project, "install", tarball);
  for (const [owner, names] of Object.entries(borrowed)) {
    for (const name of names) {
      const link = join(project, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(root, owner, "node_modules", name), link);
    }
  }
  process.env.PIPEPARSE_PACKED = JSON.stringify({ folder, tarball, project });
}
