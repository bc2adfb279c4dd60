import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect } from "@jest/globals";
import { root } from "../../scripts/entry-points.js";
import { eventually, press, useBrowser } from "./support.js";

export const MARKUP = '<img src=x onerror="throw 1">';
export const IMPORTS =
  'import { alt, createLanguage, lazy, regexp, seq } from "pipeparse";\n' +
  'import { many, map, named } from "pipeparse/combinators";\n';
export const DIGITS = `${IMPORTS}export default regexp(/\\d/).pipe(map(Number), named("Digit"), many());`;

export const command = (...args) => [`${root}scripts/run.js`, "playground/main.ts", ...args];

export const comesToHold = (read, part) =>
  eventually(async () => expect(await read()).toContain(part));

/** Serves the playground while the file's tests run. The result has its `url` by then. */
export function useSite() {
  const site = {};
  let server;
  beforeAll(async () => {
    server = spawn(process.execPath, command("--port", "0"), {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const [output] = await once(server.stdout, "data");
    site.url = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)[0];
  });
  afterAll(() => server?.kill());
  return site;
}

function controlsOf(page) {
  const textOf = (selector) => () => page.locator(selector).textContent();
  const allOf = (selector) => () => page.locator(selector).allTextContents();
  return {
    page,
    /** Replaces the text of "grammar" or "input". */
    async fill(pane, text) {
      await page.locator(`#${pane} .cm-content`).focus();
      await press(page, "Control+a");
      await page.keyboard.insertText(text);
    },
    /** The text of "grammar" or "input", if it is short enough to be drawn whole. */
    text: async (pane) => (await allOf(`#${pane} .cm-line`)()).join("\n"),
    show: (name) => page.getByRole("tab", { name }).click(),
    pick: (title) => page.getByLabel("Example").selectOption(title),
    picked: () => page.getByLabel("Example").inputValue(),
    /** Presses a button. If it asks, `answer` is whether to agree, or the text to give. */
    async click(name, answer) {
      if (answer !== undefined) {
        page.once("dialog", (dialog) =>
          answer ? dialog.accept(String(answer)) : dialog.dismiss(),
        );
      }
      await page.getByRole("button", { name, exact: true }).click();
    },
    panel: textOf("#panel"),
    value: async () => JSON.parse(await textOf("#panel pre:last-child")()),
    marked: async () => (await allOf("#input .marked")()).join("\n"),
    underlined: allOf("#grammar .cm-lintRange"),
    banners: async () => (await allOf(".banner:visible")()).join("\n"),
    grammarStatus: textOf("#grammar .status"),
    inputStatus: textOf("#input .status"),
  };
}

/** Gives `open`, which visits the playground. `stored` is what the browser's storage holds. */
export function usePlayground(...otherUrls) {
  const site = useSite();
  const newPage = useBrowser((asked) =>
    [site.url, ...otherUrls, "blob:", "data:"].some((start) => asked.startsWith(start)),
  );
  async function open({ stored, ...options } = {}, address = site.url) {
    if (stored) {
      const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
      const origins = [{ origin: new URL(address).origin, localStorage }];
      options.storageState = { cookies: [], origins };
    }
    const page = await newPage(options);
    await page.goto(address);
    return controlsOf(page);
  }
  return { open, site };
}

/** Leaves the storage no room for another character. */
export const fillStorage = (page) =>
  page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // A smaller piece may fit.
      }
    }
  });
