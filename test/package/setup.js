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
    "@codemirror/language",
    "@codemirror/state",
    "@jest/globals",
    "@standard-schema/spec",
    "@t3-oss/env-core",
    "@types/node",
    "expect",
    "ts-expect",
    "vscode-languageserver",
  ],
};

function createProject(project, tarball, packages) {
  cpSync(join(root, "test/package/consumer"), project, { recursive: true });
  npm(project, "install", tarball);
  for (const [owner, names] of Object.entries(packages)) {
    for (const name of names) {
      const link = join(project, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(root, owner, "node_modules", name), link);
    }
  }
}

export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pipeparse-")));
  npm(root, "pack", "--pack-destination", folder);
  const tarball = join(folder, readdirSync(folder)[0]);

  const project = join(folder, "project");
  createProject(project, tarball, borrowed);
  // Types are merged by the name of their module, so each Vitest needs a project to itself.
  const vitest5Project = join(folder, "vitest-5");
  createProject(vitest5Project, tarball, {
    "tools/runtimes/vitest-5": ["vitest"],
    ".": ["@types/node"],
  });
  process.env.PIPEPARSE_PACKED = JSON.stringify({ folder, tarball, project, vitest5Project });
}
