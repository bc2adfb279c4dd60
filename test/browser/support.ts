import { setTimeout } from "node:timers/promises";
import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { launchChromium } from "./chromium.js";

/** How many milliseconds a page may take to do what a test waits for. */
const PATIENCE = 20_000;

/**
 * Gives a function that opens an empty page, with the options of Playwright's `newContext`, or
 * as another tab `beside` a page. A test fails if a page errs, logs, or asks for an address that
 * `isOwn` refuses.
 */
export function useBrowser(isOwn = (_url) => false) {
  let browser;
  const contexts = [];
  const faults = [];
  beforeAll(async () => (browser = await launchChromium()), 120_000);
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  return async ({ beside, ...options } = {}) => {
    if (!beside) contexts.push(await browser.newContext(options));
    const page = await (beside?.context() ?? contexts.at(-1)).newPage();
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
    return page;
  };
}

/** Gives a function that opens a page of some markup, which must need no network. */
export function usePages() {
  const newPage = useBrowser();
  return async (html, colorScheme = "light") => {
    const page = await newPage({ colorScheme, offline: true });
    await page.setContent(html);
    return page;
  };
}

/** Repeats an assertion until it holds, for what a page does after a delay. */
export async function eventually(assertion) {
  for (const deadline = Date.now() + PATIENCE; ; await setTimeout(25)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Waits until `read` gives a value. */
export const becomes = (read, expected) =>
  eventually(async () => expect(await read()).toEqual(expected));

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The mean of the red, green and blue of the page's background and of its text. */
export function brightness(page) {
  return page.evaluate(() => {
    const { backgroundColor, color } = getComputedStyle(document.body);
    const mean = (rgb) => rgb.match(/\d+/g).reduce((sum, part) => sum + part / 3, 0);
    return { background: mean(backgroundColor), text: mean(color) };
  });
}
