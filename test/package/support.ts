import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { root } from "../../scripts/entry-points.js";

/** A scratch folder, the packed package, and two copies of ./consumer that have it installed. */
export const { folder, tarball, project, vitest5Project } = JSON.parse(
  process.env.PIPEPARSE_PACKED,
);

export const devTool = (path) => `${root}node_modules/${path}`;
export const runtimeTool = (path) => `${root}tools/runtimes/node_modules/${path}`;

/** Each runtime's name, its program, and the arguments that come before a file to run. */
export const runtimes = [
  ["Node 20", runtimeTool("node-20/bin/node"), []],
  ["Node 22", runtimeTool("node-22/bin/node"), []],
  ["Node 24", runtimeTool("node-24/bin/node"), []],
  ["Bun", runtimeTool("@oven/bun-linux-x64/bin/bun"), ["--no-install"]],
  ["Deno", runtimeTool("@deno/linux-x64-glibc/deno"), ["run", "--allow-read=."]],
];

const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Gives a command's standard output, or throws all that it printed. */
export function run(command, args, cwd = project) {
  const options = { cwd, env, encoding: "utf8", timeout: 540_000 };
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw error;
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed\n${stdout}${stderr}`);
  return stdout;
}

/** Is `run`, for commands that are to run side by side. */
export async function runInBackground(command, args) {
  const options = { cwd: project, env, timeout: 60_000 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

export const node = (args, cwd = project) => run(process.execPath, args, cwd);

export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((each) => join(each, "chromium"))
    .find(existsSync);
  if (!executablePath) throw new Error("chromium is not on the PATH");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

const outcome = {
  value: [1, [2.5, []], "é"],
  message: 'expected "," or "]", found ":"',
  place: { offset: 6, line: 2, column: 3 },
};

/** What ./consumer/sample.cjs must report, where code generation is allowed or is not. */
export const expectedReport = ({ generated }) => ({
  closures: outcome,
  compiled: outcome,
  generated,
  recognised: true,
  committed: false,
  euro: "€",
  binary: [258, "hi"],
  tokens: ["a", "bc"],
  setting: true,
  written: "1,2",
  streamed: [12, 3],
  lint: ["shadowed-literal"],
  matchers: ["toBeFailure", "toBeSuccessful"],
});
