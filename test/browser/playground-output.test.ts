import { expect, test } from "@jest/globals";
import { comesToHold, IMPORTS, usePlayground } from "./playground-support.js";
import { becomes, press } from "./support.js";

const { open } = usePlayground();

const giving = (value) => `${IMPORTS}export default regexp(/.*/s).pipe(map(() => ${value}));`;

/** Whether an element is within the part of the input that its editor shows. */
const isSeen = (page, selector) =>
  page.locator(selector).evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    const frame = element.closest(".cm-scroller").getBoundingClientRect();
    return bottom > top && top >= frame.top && bottom <= frame.bottom;
  });

test.each([1280, 375])("a node in a long wrapped line is scrolled to, %d wide", async (width) => {
  const { page, fill, show, marked } = await open({ viewport: { width, height: 667 } });
  await fill("input", `left 1${" ".repeat(40)}`.repeat(60) + "right 2");
  await press(page, "Control+Home");
  await show("Tree");
  await page.getByRole("treeitem").filter({ hasText: '"right 2"' }).first().click();
  expect(await marked()).toBe("right 2");
  expect(await isSeen(page, "#input .marked")).toBe(true);
});

test("a node in a folded range is unfolded", async () => {
  const { page, show, marked } = await open();
  await page.locator("#input [title='Fold line']").last().click();
  await page.locator("#input .cm-foldPlaceholder").waitFor();
  await show("Tree");
  await page.getByRole("treeitem").filter({ hasText: /^Turn/ }).click();
  expect(await marked()).toBe("right 144");
});

test("a call that failed at its start gets a caret, with its line and column", async () => {
  const { page, show } = await open();
  await show("Trace");
  await page.getByRole("treeitem").filter({ hasText: "✗ Move" }).nth(1).click();
  expect(await isSeen(page, ".marked-caret")).toBe(true);
  expect(await page.locator(".marked-place").textContent()).toBe("Marked at line 4, column 3");
});

test("values are shown as JavaScript shows them", async () => {
  const shown = [
    ["undefined", "undefined"],
    ["{ a: undefined }", '{ "a": undefined }'],
    ["/a+/gi", "/a+/gi"],
    ["new RangeError('far')", "RangeError: far"],
    ["[NaN, -0, 1n, Symbol('s')]", "[ NaN, -0, 1n, Symbol(s) ]"],
    ["new Map([[1, new Set([2])]])", "Map { 1 => Set [ 2 ] }"],
    ["Uint8Array.of(7)", "Uint8Array [ 7 ]"],
    ["new Date(0)", "Date(1970-01-01T00:00:00.000Z)"],
    ["new (class Point { x = 1 })()", 'Point { "x": 1 }'],
    ["Object.create(null)", "{}"],
    ["Math.max", "[Function max]"],
    ["((a) => (a.push(a), a))([])", "[ [Circular] ]"],
  ];
  const { fill, panel } = await open();
  await fill("grammar", giving(`[${shown.map(([code]) => code)}]`));
  const expected = `[ ${shown.map(([, text]) => text).join(", ")} ]`;
  await becomes(async () => (await panel()).replace(/\s+/g, " "), expected);
});

test("a value of any depth is cut short", async () => {
  const { fill, panel } = await open();
  await fill("grammar", giving("Array(100_000).fill().reduce((inner) => [inner], [])"));
  await comesToHold(panel, "The rest is not shown.");
});

test("another example opens at the top", async () => {
  const { page, pick } = await open();
  const scrollers = page.locator(".cm-scroller, #panel");
  const tops = () => scrollers.evaluateAll((all) => all.map(({ scrollTop }) => scrollTop));
  const frames = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  await pick("Lua");
  await scrollers.evaluateAll((all) => all.forEach((each) => each.scrollTo(0, 600)));
  await frames();
  expect(await tops()).not.toContain(0);
  await pick("GraphQL");
  await frames();
  expect(await tops()).toEqual([0, 0, 0]);
});
