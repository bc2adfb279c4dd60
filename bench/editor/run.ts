// Usage: npm run bench:editor
// Types into GitHub's GraphQL schema in Chromium, in an editor with `grammarSupport` and in one without.
import { deepStrictEqual, ok } from "node:assert";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import type { Browser } from "playwright-core";
import { root } from "../../scripts/entry-points.js";
import { launchChromium } from "../../test/browser/chromium.js";

/** Long enough for completion, which waits 100 ms, to run after every key. */
const PAUSE = 120;
const FRAME = 16;

const schema = readFileSync(`${root}node_modules/@octokit/graphql-schema/schema.graphql`, "utf8");

/** The end of the last field of the first type after a share of the schema. */
const lastFieldAfter = (share: number): number =>
  schema.indexOf("\n}", schema.indexOf("\ntype ", share * schema.length));

// Most of these keys leave the text broken. The last place comes first, so the others stay valid.
const places = [
  { at: lastFieldAfter(0.95), keys: "\ntags(n: Int): [Tag!]" },
  { at: lastFieldAfter(0.5) + 2, keys: "\nunion Pet = Cat | Dog" },
  { at: lastFieldAfter(0), keys: '\n"Who owns it" by: User!' },
];

const [script] = buildSync({
  entryPoints: [`${root}bench/editor/page.js`],
  bundle: true,
  write: false,
}).outputFiles;

async function openEditor(browser: Browser, withGrammar: boolean) {
  const page = await browser.newPage();
  await page.setContent("<!doctype html><body>");
  await page.addScriptTag({ content: script!.text });
  const call = <T>(name: string, ...args: unknown[]): Promise<T> =>
    page.evaluate(([name, args]) => Reflect.get(globalThis, "editor")[name](...args), [
      name,
      args,
    ] as const);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  async function busyTime(): Promise<number> {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value;
  }

  const opening = await call<number>("open", schema, withGrammar);
  const toFrame: number[] = [];
  const busy: number[] = [];
  return {
    opening,
    toFrame,
    busy,
    state: () => call<{ text: string; errors: number; coloured: boolean }>("state"),
    async type({ at, keys }: (typeof places)[number]): Promise<void> {
      await call("moveTo", at);
      await sleep(300);
      for (const key of keys) {
        const before = await busyTime();
        await page.keyboard.type(key);
        toFrame.push(await call("keyToFrame"));
        await sleep(PAUSE);
        busy.push((await busyTime()) - before);
      }
    },
  };
}

const quantile = (times: number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.round(share * (times.length - 1))]!;

const browser = await launchChromium();
try {
  const plain = await openEditor(browser, false);
  const full = await openEditor(browser, true);
  for (const place of places) {
    await plain.type(place);
    await full.type(place);
  }
  const { text } = await plain.state();
  ok(text.length > schema.length + 60, "the keys were not typed");
  deepStrictEqual(await full.state(), { text, errors: 0, coloured: true });

  const size = (Buffer.byteLength(schema) / 1e6).toFixed(2);
  console.log(
    `${size} MB, ${full.busy.length} keys; Chromium ${browser.version()}; ${cpus()[0]?.model}\n`,
  );
  console.log("| Milliseconds | Without | With | Added |\n| --- | --: | --: | --: |");
  const row = (name: string, without: number, withIt: number): number => {
    const cells = [without, withIt, withIt - without].map((time) => time.toFixed(1));
    console.log(`| ${name} | ${cells.join(" | ")} |`);
    return withIt - without;
  };
  const medians = (["toFrame", "busy"] as const).map((measure) => {
    const name = measure === "busy" ? "All work for a key" : "From key to frame";
    const at = (label: string, share: number): number =>
      row(`${name}, ${label}`, quantile(plain[measure], share), quantile(full[measure], share));
    const median = at("median", 0.5);
    at("95th percentile", 0.95);
    at("worst", 1);
    return median;
  });
  row("Opening", plain.opening, full.opening);
  const verdict = Math.max(...medians) < FRAME ? "under" : "more than";
  console.log(`\nThe extension adds ${verdict} one frame (${FRAME} ms) to the median keystroke.`);
} finally {
  await browser.close();
}
