// Usage: npm run bench:hosts
// Parses GitHub's GraphQL schema with minified bundles, in Chromium and in workerd. Only the compiled
// bundle may use `eval`, and workerd never allows it.
import { ok } from "node:assert";
import { mkdirSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { precompile } from "pipeparse/compile";
import type { Browser } from "playwright-core";
import { graphqlWithoutLocations } from "../../examples/graphql/index.js";
import { root } from "../../scripts/entry-points.js";
import { launchChromium } from "../../test/browser/chromium.js";
import { runInWorkerd } from "../../test/support/workerd.js";
import { figure } from "../harness/report.js";
import { median } from "../harness/stats.js";
import { githubSchema } from "../repair/documents.js";
import { printTable } from "../repair/table.js";

const ROUNDS = 5;

const schema = githubSchema();
const folder = `${root}.cache/hosts/`;
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}code.js`, precompile(graphqlWithoutLocations));

interface Timing {
  ms: number;
  isCompiled: boolean;
}

/** A script that defines `measure()`, which gives the `Timing` of the grammar after `steps`. */
function bundle(steps: string): string {
  const contents = `
    import { compile } from "pipeparse/compile";
    import { isCompiled, precompiled } from "pipeparse/precompiled";
    import { timePerCall } from "../../bench/harness/timing.js";
    import { graphqlWithoutLocations } from "../../examples/graphql/index.js";
    import code from "./code.js";

    const schema = ${JSON.stringify(schema)};
    globalThis.measure = () => {
      const parser = graphqlWithoutLocations.pipe(${steps});
      const parse = () => parser.parseOrThrow(schema);
      timePerCall(parse, 750);
      return { ms: timePerCall(parse, 750), isCompiled: isCompiled(parser) };
    };`;
  const stdin = { contents, resolveDir: folder };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0]!.text;
}

async function inChromium(browser: Browser, script: string, policy: string): Promise<Timing> {
  const page = await browser.newPage();
  // The page measures itself, since what Playwright evaluates is free of the policy.
  await page.setContent(`<!doctype html>
    <meta http-equiv="content-security-policy" content="script-src 'unsafe-inline' ${policy}">
    <script>${script}; document.title = JSON.stringify(measure());</script>`);
  const timing = JSON.parse(await page.title()) as Timing;
  await page.close();
  return timing;
}

function inWorkerd(script: string): Timing {
  const worker = `${script}; export default { test: () => console.log(JSON.stringify(measure())) };`;
  return JSON.parse(runInWorkerd(worker, folder)) as Timing;
}

const scripts = {
  uncompiled: bundle(""),
  compiled: bundle("compile()"),
  precompiled: bundle("precompiled(code)"),
};

const browser = await launchChromium();
try {
  const entries = [
    ["Chromium", "uncompiled", () => inChromium(browser, scripts.uncompiled, "")],
    ["Chromium", "compiled", () => inChromium(browser, scripts.compiled, "'unsafe-eval'")],
    ["Chromium", "precompiled", () => inChromium(browser, scripts.precompiled, "")],
    ["workerd", "uncompiled", () => inWorkerd(scripts.uncompiled)],
    ["workerd", "precompiled", () => inWorkerd(scripts.precompiled)],
  ] as const;
  const speeds = entries.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [host, way, measure]] of entries.entries()) {
      const { ms, isCompiled } = await measure();
      ok(isCompiled === (way !== "uncompiled"), `${host} did not run ${way}`);
      speeds[index]!.push(Buffer.byteLength(schema) / 1000 / ms);
    }
  }

  const rows = entries.map(([host, way], index) => {
    const speed = median(speeds[index]!);
    const uncompiled = median(speeds[entries.findIndex(([other]) => other === host)]!);
    return [`${host}, ${way}`, figure(speed), `${figure(speed / uncompiled)}×`];
  });
  printTable(["", "MB/s", "Against uncompiled"], rows);
} finally {
  await browser.close();
}
