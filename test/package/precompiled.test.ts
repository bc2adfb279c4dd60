// A precompiled, minified bundle, on hosts that forbid `eval`.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { runInWorkerd } from "../support/workerd.js";
import { devTool, launchChromium, node, project } from "./support.js";

const inProject = (name) => join(project, name);
const pipeparse = (...args) =>
  spawnSync(
    process.execPath,
    [
      "node_modules/pipeparse/dist/cli.js",
      "precompile",
      "grammar.mjs",
      "--export",
      "list",
      ...args,
    ],
    {
      cwd: project,
      encoding: "utf8",
    },
  );

const PROGRAM = `
import { isCompiled, precompiled } from "pipeparse/precompiled";
import { createFeed } from "pipeparse/stream";
import { list } from "./grammar.mjs";
import code from "./list.code.mjs";
const fast = list.pipe(precompiled(code));
const report = () => ({
  isCompiled: isCompiled(fast),
  value: fast.parseOrThrow("[1, [2]]"),
  message: fast.parse("[1 2]").error.message,
  streamed: [...createFeed(fast).push("[3] [4] [")],
});
`;

const REPORT = {
  isCompiled: true,
  value: [2, [4]],
  message: 'expected "," or "]", found "2"',
  streamed: [[6], [8]],
};

const bundle = (rest) =>
  buildSync({
    stdin: { contents: PROGRAM + rest, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles[0].text;

beforeAll(() => {
  expect(pipeparse("--out", "list.code.mjs")).toMatchObject({ status: 0 });
});

test("--check passes on current files, and fails on a stale or missing one without writing", () => {
  expect(pipeparse("--out", "list.code.mjs", "--check")).toMatchObject({ status: 0, stderr: "" });
  expect(pipeparse("--out", "stale.js", "--check").status).toBe(1);
  expect(existsSync(inProject("stale.js"))).toBe(false);
  pipeparse("--out", "stale.js");
  appendFileSync(inProject("stale.js"), " ");
  const { status, stderr } = pipeparse("--out", "stale.js", "--check");
  expect([status, stderr]).toEqual([
    1,
    "stale.js is out of date: run this command without --check\n",
  ]);
});

test.each([
  [[], "precompile needs --out FILE"],
  [["--out", "code.cjs"], "--out takes an ES module"],
  [["--out", "grammar.mjs"], "--out would overwrite grammar.mjs"],
])("%j is refused", (args, message) => {
  expect(pipeparse(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("the declarations keep the parser's type", () => {
  writeFileSync(
    inProject("typed.mts"),
    `import { integer } from "pipeparse";
    import { precompiled } from "pipeparse/precompiled";
    import code from "./list.code.mjs";
    export const n: number = integer().pipe(precompiled(code)).parseOrThrow("1");`,
  );
  const options = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext", "typed.mts"];
  expect(node([devTool("typescript/bin/tsc"), ...options])).toBe("");
  expect(readFileSync(inProject("list.code.d.mts"), "utf8")).toContain("PrecompiledCode");
});

test("in workerd", () => {
  const worker = `export default { test() {
    let forbidsEval = false;
    try { new Function(""); } catch { forbidsEval = true; }
    console.log(JSON.stringify({ ...report(), forbidsEval }));
  } };`;
  const output = runInWorkerd(bundle(worker), project);
  expect(JSON.parse(output)).toEqual({ ...REPORT, forbidsEval: true });
});

test("in Chromium, under a policy that forbids eval, with no violation", async () => {
  // One violation is caused last, so that any before it has been reported by then.
  const script = bundle(`
    const violations = [];
    globalThis.result = new Promise((resolve) => {
      const own = report();
      addEventListener("securitypolicyviolation", ({ blockedURI }) => {
        violations.push(blockedURI);
        if (blockedURI === "inline") resolve({ ...own, violations });
      });
      document.head.append(Object.assign(document.createElement("script"), { textContent: "0" }));
    });`);
  const server = createServer((request, response) => {
    const isPage = request.url === "/";
    response.setHeader("content-security-policy", "script-src 'self'");
    response.setHeader("content-type", isPage ? "text/html" : "text/javascript");
    response.end(isPage ? '<!doctype html><script type="module" src="/page.js"></script>' : script);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(await page.evaluate("globalThis.result")).toEqual({ ...REPORT, violations: ["inline"] });
  } finally {
    await browser.close();
    server.close();
  }
});
