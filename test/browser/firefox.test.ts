// A smoke test in a second engine, whose stack traces and editing differ from Chromium's.
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import puppeteer from "puppeteer-core";
import { onPath } from "./chromium.js";
import { comesToHold, IMPORTS, useSite } from "./playground-support.js";
import { becomes } from "./support.js";

const site = useSite();
const faults = [];
let browser;
let page;

beforeAll(async () => {
  browser = await puppeteer.launch({ browser: "firefox", executablePath: onPath("firefox-esr") });
  page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  await page.setViewport({ width: 1280, height: 720 });
  await page.goto(site.url);
});
afterAll(() => browser?.close());

const textsOf = (selector) => () =>
  page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

/** Selects all of "grammar" or "input". */
async function selectAll(pane) {
  await page.focus(`#${pane} .cm-content`);
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
}

test("the editor opens, colours, and marks an error", async () => {
  await becomes(textsOf("#input .status"), ["No errors."]);
  const colours = await page.$$eval("#input .cm-line span", (all) =>
    Object.fromEntries(all.map((span) => [span.textContent, getComputedStyle(span).color])),
  );
  expect(colours).toMatchObject({ forward: "rgb(130, 38, 184)", 100: "rgb(160, 65, 0)" });
  await selectAll("input");
  await page.keyboard.type("left 1 ?");
  await becomes(textsOf("#input .cm-lintRange-error"), ["?"]);
  expect(faults).toEqual([]);
});

test.each([
  ['const a = seq("a").pipe(many({ min: -1 }));', "Line 3: GrammarError: many needs", "many"],
  ['\nconst a: unknown = seq("a").pipe(sepBy(","));', "Line 4: ReferenceError", "sepBy"],
  ['\n\nconst a = lazy(() => seq(a, "a"));', "Line 5: GrammarError: in rule a", "a"],
])("the playground reports the line of %j", async (source, status, place) => {
  await selectAll("grammar");
  // Typed key by key, brackets would be closed twice.
  await page.evaluate(
    (text) => document.execCommand("insertText", false, text),
    `${IMPORTS}${source}\nexport default a;`,
  );
  await comesToHold(async () => (await textsOf("#grammar .status")())[0], status);
  expect(await textsOf("#grammar .cm-lintRange-error")()).toEqual([place]);
  expect(faults).toEqual([]);
});
