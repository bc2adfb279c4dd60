import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { root } from "../../scripts/entry-points.js";
import { comesToHold, DIGITS, fillStorage, IMPORTS, usePlayground } from "./playground-support.js";
import { becomes } from "./support.js";

const { open } = usePlayground();

describe("two tabs", () => {
  test.each(["grammar", "input"])(
    "typing in an older tab's %s loses neither text",
    async (pane) => {
      const older = await open();
      const newer = await open({ beside: older.page });
      await newer.fill("grammar", DIGITS);
      await newer.fill("input", "12");
      await comesToHold(() => older.page.evaluate(() => Object.values(localStorage)), "12");
      await older.fill(pane, "older");
      expect(await older.banners()).toContain("Another tab has changed “Turtle”");

      await Promise.all([older.page.reload(), newer.page.reload()]);
      expect([await newer.text("grammar"), await newer.text("input")]).toEqual([DIGITS, "12"]);
      expect([await older.picked(), await older.text(pane)]).toEqual(["Turtle, copy", "older"]);
    },
  );

  test("Reset in an older tab keeps what it has not shown", async () => {
    const older = await open();
    await older.fill("input", "left 1");
    const newer = await open({ beside: older.page });
    await newer.fill("input", "left 2");
    await comesToHold(() => older.page.evaluate(() => Object.values(localStorage)), "left 2");
    await older.click("Reset", true);
    expect(await older.text("input")).toBe("left 2");
  });
});

test("Reset asks first", async () => {
  const { fill, click, pick, text, value } = await open();
  await fill("grammar", DIGITS);
  await click("Reset", false);
  await pick("JSON");
  await pick({ label: "Turtle (edited)" });
  expect(await text("grammar")).toBe(DIGITS);
  await click("Reset", true);
  expect(await value()).toContainEqual({ text: "A star" });
});

test("one's own grammars have entries of their own, and Delete asks first", async () => {
  const { page, fill, click, pick, picked, text } = await open();
  const own = () => page.locator("optgroup[label=Yours] option").allTextContents();
  await pick("My grammar");
  await fill("grammar", DIGITS);
  await click("Save as…", "JSON");
  await fill("input", "7");
  await click("Delete", false);
  await page.reload();
  expect(await own()).toEqual(["My grammar", "JSON 2"]);
  expect([await picked(), await text("grammar"), await text("input")]).toEqual([
    "JSON 2",
    DIGITS,
    "7",
  ]);
  await click("Delete", true);
  expect(await own()).toEqual(["My grammar"]);
  await pick("My grammar");
  expect(await text("grammar")).toBe(DIGITS);
});

test("the warning of a full storage stays until everything is saved", async () => {
  const { page, fill, pick, text, banners } = await open();
  await fill("input", "left 1");
  await fillStorage(page);
  await fill("grammar", DIGITS);
  await fill("input", "1");
  expect(await banners()).toContain("did not save “Turtle”");
  await pick("JSON");
  expect(await banners()).toContain("did not save “Turtle”");

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await page.evaluate(() => localStorage.removeItem("filler"));
  await fill("input", "2");
  expect(await banners()).toBe("");
  await page.reload();
  await pick("Turtle");
  expect([await text("grammar"), await text("input")]).toEqual([DIGITS, "1"]);
});

describe("a run that never ended", () => {
  /** A grammar that copies the storage as it is during a run, which is what a hang leaves. */
  const KEEP = "globalThis.left ??= { ...localStorage }";

  async function reopen(page) {
    await page.waitForFunction("globalThis.left");
    return open({ stored: await page.evaluate("left") });
  }

  test("waits for an edit, however often the page is opened", async () => {
    const first = await open();
    await first.fill("grammar", `${KEEP};`);
    const { page, fill, pick, show, banners, grammarStatus } = await reopen(first.page);
    await fill("input", "1");
    await show("Lint");
    await page.reload();
    await pick("JSON");
    expect(await grammarStatus()).toBe("This grammar is in use.");
    await pick("Turtle");
    expect(await banners()).toContain("did not finish last time");
    expect(await page.evaluate("globalThis.left")).toBeUndefined();
    await fill("grammar", DIGITS);
    await becomes(grammarStatus, "This grammar is in use.");
    await page.reload();
    expect(await banners()).toBe("");
  });

  test("keeps the input that caused it, and runs when asked", async () => {
    const first = await open();
    const callback = `(text) => { if (text === "loop") ${KEEP}; return text; }`;
    await first.fill("grammar", `${IMPORTS}export default regexp(/.*/s).pipe(map(${callback}));`);
    await comesToHold(first.panel, "Misspell");
    await first.fill("input", "loop");
    const { text, banners, click, value } = await reopen(first.page);
    expect(await text("input")).toBe("loop");
    expect(await banners()).toContain("did not finish last time");
    await click("Run");
    expect(await value()).toBe("loop");
  });
});

// The files hold the whole storage of the playground of commit 68d0299, after it was typed in.
describe("drafts in version 1 of the format", () => {
  const saved = (name) =>
    JSON.parse(readFileSync(`${root}test/browser/drafts-v1/${name}.json`, "utf8"));

  test("open whole", async () => {
    const stored = saved("typed");
    const { page, pick, picked, text, marked, show, value } = await open({ stored });
    expect(await picked()).toBe("JSON");
    await page
      .getByRole("treeitem")
      .filter({ hasText: /^Digit/ })
      .first()
      .click();
    expect(await marked()).toBe("4");
    await show("Value");
    expect(await value()).toEqual([4, 5]);

    const texts = Object.keys(stored).flatMap((key) => {
      const [, title, pane] = /: (.*)\/(grammar|input)$/.exec(key) ?? [];
      return title ? [{ key, title, pane }] : [];
    });
    expect(new Set(texts.map(({ title }) => title)).size).toBe(9);
    for (const { key, title, pane } of texts) {
      await pick(title);
      expect(await text(pane)).toBe(stored[key]);
    }
    const after = await page.evaluate(() => ({ ...localStorage }));
    for (const { key } of texts) expect(after[key]).toBe(stored[key]);
  });

  test("keep an endless loop from running", async () => {
    const { page, text, banners } = await open({ stored: saved("hung") });
    await page.reload();
    expect(await text("grammar")).toBe("for (;;);");
    expect(await banners()).toContain("did not finish last time");
  });
});
