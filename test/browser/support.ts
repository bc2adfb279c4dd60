import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { launchChromium } from "./chromium.js";

/** Gives a function that opens a page. A test fails if a page errs or asks for the network. */
export function usePages() {
  let browser;
  const pages = [];
  const faults = [];
  beforeAll(async () => (browser = await launchChromium()), 120_000);
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  return async (html, colorScheme = "light") => {
    const page = await browser.newPage({ colorScheme, offline: true });
    pages.push(page);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => faults.push(request.url()));
    await page.setContent(html);
    return page;
  };
}

/** The mean of the red, green and blue of the page's background and of its text. */
export function brightness(page) {
  return page.evaluate(() => {
    const { backgroundColor, color } = getComputedStyle(document.body);
    const mean = (rgb) => rgb.match(/\d+/g).reduce((sum, part) => sum + part / 3, 0);
    return { background: mean(backgroundColor), text: mean(color) };
  });
}
