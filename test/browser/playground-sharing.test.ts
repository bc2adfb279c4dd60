import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import {
  comesToHold,
  DIGITS,
  fillStorage,
  IMPORTS,
  MARKUP,
  usePlayground,
} from "./playground-support.js";
import { becomes } from "./support.js";

const { open, site } = usePlayground();

const permissions = ["clipboard-read", "clipboard-write"];
const clipboard = (page) => () => page.evaluate(() => navigator.clipboard.readText());
const linkTo = (content) =>
  `${site.url}#share=${deflateSync(JSON.stringify(content)).toString("base64url")}`;

const TELLING = `${IMPORTS}globalThis.ran = true;\nexport default regexp(/.*/s);`;

test("the grammar can be copied and downloaded", async () => {
  const { page, fill, click } = await open({ permissions });
  await fill("grammar", DIGITS);
  await click("Copy");
  await becomes(clipboard(page), DIGITS);
  const [download] = await Promise.all([page.waitForEvent("download"), click("Download")]);
  expect(download.suggestedFilename()).toBe("turtle.ts");
  expect(readFileSync(await download.path(), "utf8")).toBe(DIGITS);
});

test("a link shows its grammar, and runs it only when asked", async () => {
  const input = `${MARKUP} é😀`;
  const sender = await open({ permissions });
  await sender.fill("grammar", TELLING);
  await sender.fill("input", input);
  await sender.click("Link");
  await comesToHold(clipboard(sender.page), "#share=");

  const link = await clipboard(sender.page)();
  const { page, text, fill, show, pick, click, value, banners } = await open({}, link);
  await becomes(() => text("grammar"), TELLING);
  expect(await text("input")).toBe(input);
  expect(await page.locator("img:not(.cm-widgetBuffer)").count()).toBe(0);

  const isHeld = async () =>
    (await banners()).includes("came in a link") && !(await page.evaluate("globalThis.ran"));
  await fill("grammar", `${TELLING} `);
  await show("Value");
  expect(await isHeld()).toBe(true);
  await click("Save as…", MARKUP);
  await page.reload();
  expect(await isHeld()).toBe(true);
  await pick("Shared");
  expect(await isHeld()).toBe(true);

  await click("Run");
  expect(await value()).toBe(input);
  await page.reload();
  expect(await value()).toBe(input);
});

test("a link overwrites no draft", async () => {
  const { page, fill, pick, picked, text } = await open();
  await fill("input", "left 1");
  for (const [input, title] of [
    ["a", "Shared"],
    ["b", "Shared 2"],
    ["a", "Shared"],
  ]) {
    await page.goto(linkTo({ grammar: DIGITS, input }));
    await becomes(picked, title);
    expect(await text("input")).toBe(input);
  }
  await pick("Turtle");
  expect(await text("input")).toBe("left 1");
});

test("a link's grammar waits when the storage is full, too", async () => {
  const { page, banners, text } = await open();
  await fillStorage(page);
  await page.goto(linkTo({ grammar: TELLING, input: "" }));
  await comesToHold(banners, "did not save “Shared”");
  expect(await text("grammar")).toBe(TELLING);
  expect(await page.evaluate("globalThis.ran")).toBeUndefined();
});

test.each([
  ["is cut short", () => linkTo({ grammar: DIGITS, input: "" }).slice(0, -4)],
  ["holds no texts", () => linkTo({ grammar: [1], input: null })],
  ["inflates too far", () => linkTo({ grammar: "", input: " ".repeat(9_000_000) })],
])("a link that %s is refused", async (_, link) => {
  const { banners, picked } = await open({}, link());
  await comesToHold(banners, "This link cannot be read");
  expect(await picked()).toBe("Turtle");
});
