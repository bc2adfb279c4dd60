import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "@jest/globals";
import {
  command,
  comesToHold,
  DIGITS,
  IMPORTS,
  MARKUP,
  usePlayground,
} from "./playground-support.js";
import { becomes, brightness, eventually, press } from "./support.js";

const runCommand = (...args) => spawnSync(process.execPath, command(...args), { encoding: "utf8" });

const folder = mkdtempSync(join(tmpdir(), "pipeparse-playground-"));
const folderUrl = pathToFileURL(folder).href;
afterAll(() => rmSync(folder, { recursive: true }));

const { open, site } = usePlayground(folderUrl);

test("every example runs, in every tab", async () => {
  const { page, show, grammarStatus, inputStatus } = await open();
  const titles = await page.locator("#example option").allTextContents();
  expect(titles).toContain("Lua");
  for (const title of titles) {
    await page.getByLabel("Example").selectOption(title);
    for (const tab of ["Tree", "Trace", "Diagrams", "Lint", "Value"]) {
      await show(tab);
      const shown = [title, tab, await grammarStatus(), await inputStatus()];
      expect(shown).toEqual([title, tab, "This grammar is in use.", "No errors."]);
      expect(await page.locator("#panel > *").count()).toBe(1);
    }
  }
});

test("a typed grammar drives the input's editor and the value", async () => {
  const { page, fill, value, inputStatus, panel } = await open();
  await fill("grammar", DIGITS);
  await fill("input", "1");
  await page.keyboard.type("2");
  await becomes(value, [1, 2]);
  await page.keyboard.type("?");
  await becomes(() => page.locator("#input .cm-lintRange-error").allTextContents(), ["?"]);
  await becomes(inputStatus, "1 error.");
  expect(await panel()).toContain('help: delete "?"');
});

test.each([
  ["export const a = alt('x'), b = seq(a, a), other = 1;", ["x", "x"]],
  ["const a = alt('xx')\nexport { a as default }", "xx"],
  ["export default a.string('xx')\nimport * as a from 'pipeparse' // the end", "xx"],
])("the grammar may be exported as in %j", async (source, expected) => {
  const { fill, value } = await open();
  await fill("input", "xx");
  await fill("grammar", IMPORTS + source);
  await becomes(value, expected);
});

describe("a mistake in the grammar is shown in place, and the last good grammar stays", () => {
  test.each([
    ["export default alt('a' oops);", "oops", "SyntaxError"],
    ["export default alt('a', missing);", "missing", "missing is not defined"],
    ["import { sepBy } from 'pipeparse';", "sepBy", 'Import it from "pipeparse/combinators"'],
    ["import fs from 'node:fs';", "'node:fs'", "Only these can be imported"],
    ["export default seq('a').pipe(many({ min: -1 }));", "many", "GrammarError"],
    ["export default lazy(() => later);", "later", "later is not defined"],
    ["export default 7;", "export default 7;", "must export a parser"],
  ])("%s", async (source, place, message) => {
    const { page, fill, value, grammarStatus } = await open();
    await fill("grammar", IMPORTS + source);
    await comesToHold(grammarStatus, message);
    expect(await grammarStatus()).toMatch(/^Line 3: .*The last good grammar is in use/);
    expect(await page.locator("#grammar .cm-lintRange-error").allTextContents()).toEqual([place]);
    await fill("input", "forward 3");
    await becomes(value, [{ steps: 3 }]);
  });
});

test("a callback that throws on some input is shown in place while it does", async () => {
  const { fill, value, grammarStatus } = await open();
  await fill(
    "grammar",
    `${IMPORTS}export default regexp(/.*/s).pipe(\nmap((text) => JSON.parse(text)));`,
  );
  await comesToHold(grammarStatus, "Line 4: SyntaxError");
  await fill("input", "[1]");
  await becomes(value, [1]);
  await fill("input", "[,");
  await comesToHold(grammarStatus, "Line 4: SyntaxError");
  await fill("input", "[2]");
  await becomes(grammarStatus, "This grammar is in use.");
});

test("what was typed survives a reload, with the last good grammar", async () => {
  const { page, fill, value, grammarStatus } = await open();
  await page.getByLabel("Example").selectOption("JSON");
  await fill("grammar", DIGITS);
  await fill("input", "45");
  await becomes(value, [4, 5]);
  await fill("grammar", "half a gram");
  await page.reload();
  expect(await page.locator("#grammar .cm-content").textContent()).toBe("half a gram");
  expect(await grammarStatus()).toContain("The last good grammar is in use");
  expect(await value()).toEqual([4, 5]);

  await page.getByLabel("Example").selectOption("Turtle");
  await page.getByLabel("Example").selectOption("JSON");
  expect(await value()).toEqual([4, 5]);
});

test("choosing a node or a call marks its text", async () => {
  const { page, show, marked } = await open();
  await show("Tree");
  await page.getByRole("treeitem").filter({ hasText: /^Turn/ }).click();
  expect(await marked()).toBe("right 144");
  await show("Trace");
  await page.getByRole("treeitem").filter({ hasText: "✓ Write" }).click();
  expect((await marked()).trim()).toBe('write "A star"');
});

test("a long list of nodes is shown in parts", async () => {
  const { page, fill, show, marked } = await open();
  await fill("input", "left 1\n".repeat(399) + "right 2");
  await show("Tree");
  await page.getByRole("treeitem").filter({ hasText: "100 more…" }).click();
  await press(page, "End");
  expect(await marked()).toBe("right 2");
});

test.each(["input", "grammar"])(
  "a tab that is chosen just after the %s changed is not drawn again under the user",
  async (pane) => {
    const { page, show } = await open();
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
    await page.locator(`#${pane} .cm-content`).focus();
    await page.keyboard.insertText(" ");
    await show("Tree");
    await page.getByRole("treeitem").filter({ hasText: /^Turn/ }).click();
    await page.clock.runFor(1000);
    expect(await page.locator("[role=treeitem]:focus").allTextContents()).toEqual([
      expect.stringMatching(/^Turn/),
    ]);
  },
);

test("the diagrams link their rules, and lint lists mistakes", async () => {
  const { page, fill, show, panel } = await open();
  await show("Diagrams");
  const frame = page.frameLocator("#panel iframe");
  await frame.locator("nav a", { hasText: "Block" }).click();
  expect(await frame.locator("section:target h2").textContent()).toBe("Block");
  await show("Lint");
  await fill("grammar", `${IMPORTS}export default alt("<", "<=");`);
  await comesToHold(panel, "shadowed-literal");
});

test("markup in the input, in a value and in a rule's name stays text", async () => {
  const { page, fill, show, panel, value, grammarStatus } = await open();
  const rule = `alt(/[^]+/, '${MARKUP}', "<", '${MARKUP}').pipe(named('${MARKUP}'))`;
  const images = (scope) => scope.locator("img:not(.cm-widgetBuffer)").count();
  await fill("grammar", `${IMPORTS}export default ${rule};`);
  await fill("input", "");
  await page.keyboard.type(MARKUP);
  await becomes(value, MARKUP);
  for (const tab of ["Value", "Tree", "Trace", "Lint"]) {
    await show(tab);
    expect(await panel()).toContain("<img src=x onerror=");
    expect(await images(page)).toBe(0);
  }
  await show("Diagrams");
  const frame = page.frameLocator("#panel iframe");
  expect(await frame.locator("h2").first().textContent()).toBe(MARKUP.replaceAll(" ", "_"));
  expect(await images(frame)).toBe(0);
  await fill("grammar", `throw '${MARKUP}';`);
  await comesToHold(grammarStatus, MARKUP);
  expect(await images(page)).toBe(0);
});

test("nothing but a link is taken from the address", async () => {
  const parameters = new URLSearchParams({ grammar: "throw 1", input: "left 1", example: "JSON" });
  const texts = ({ page }) => page.locator(".cm-content, .status").allTextContents();
  const plain = await open();
  const given = await open({}, `${site.url}?${parameters}#${parameters}`);
  for (const { inputStatus } of [plain, given]) await becomes(inputStatus, "No errors.");
  await eventually(async () => expect(await texts(given)).toEqual(await texts(plain)));
});

test("the keyboard alone reaches and works everything", async () => {
  const { page, marked, value, inputStatus } = await open();
  await press(page, "Tab", "ArrowDown", ...Array(7).fill("Tab"), "Control+a");
  await page.keyboard.type("1 + 2 * 3?");
  await becomes(inputStatus, "1 error.");
  await press(page, "Control+Shift+M");
  await page.locator(".cm-diagnosticAction").waitFor();
  await press(page, "d", "Control+Shift+M", "Escape");
  await becomes(inputStatus, "No errors.");
  expect(await value()).toBe(7);
  await press(page, "Tab", "ArrowRight", "Tab", "ArrowDown");
  expect(await marked()).toBe("1 + 2 * 3");
  await press(page, "End");
  expect(await marked()).toBe("3");
  await press(page, "Home", "ArrowLeft");
  expect(await page.getByRole("treeitem").count()).toBe(1);
  await press(page, "Shift+Tab", "End");
  expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Lint");
});

/** Runs in the page, and lists the parts that leave the window's width or lie on one another. */
function flaws() {
  const parts = [
    ...document.querySelectorAll(
      "h1, .controls > *, #notice > *, .bar > *, .editor, .status, #panel",
    ),
  ];
  const areas = parts.map((part) => part.getBoundingClientRect());
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  const isFlawed = (area, index) =>
    area.left < 0 ||
    area.right > innerWidth ||
    areas.slice(0, index).some((other) => meet(area, other));
  return parts.filter((_, index) => isFlawed(areas[index], index)).map((part) => part.outerHTML);
}

test.each([1280, 820, 320])("nothing overlaps or is cut off at a width of %d", async (width) => {
  const { page, fill, show, grammarStatus } = await open({ viewport: { width, height: 700 } });
  await page.getByRole("button", { name: "Link" }).click();
  await page.getByRole("textbox", { name: "Link" }).waitFor();
  await fill("grammar", `throw "${"long".repeat(200)}"`);
  await comesToHold(grammarStatus, "long");
  for (const tab of ["Tree", "Trace", "Diagrams", "Lint", "Value"]) {
    await show(tab);
    // A narrow page scrolls under its banners.
    await page.evaluate(() => scrollTo(0, 0));
    expect(await page.evaluate(flaws)).toEqual([]);
  }
});

test("it follows the theme", async () => {
  const light = await brightness((await open({ colorScheme: "light" })).page);
  const dark = await brightness((await open({ colorScheme: "dark" })).page);
  expect(light.background - light.text).toBeGreaterThan(150);
  expect(dark.text - dark.background).toBeGreaterThan(150);
});

test("--out writes files that work from the disk, with no network", async () => {
  expect(runCommand("--out", join(folder, "site")).status).toBe(0);
  const { page, value, show } = await open({ offline: true }, `${folderUrl}/site/index.html`);
  expect(await value()).toContainEqual({ text: "A star" });
  await show("Diagrams");
  await page.frameLocator("#panel iframe").locator("svg").first().waitFor();
});

test("the server has only the playground's files", async () => {
  expect((await fetch(`${site.url}style.css`)).headers.get("content-type")).toContain("text/css");
  expect((await fetch(`${site.url}package.json`)).status).toBe(404);
});

test("a bad argument or a port in use gets a clear message", () => {
  expect(runCommand("--port", "high")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--port needs a number up to 65535, but got "high"'),
  });
  expect(runCommand("--port", new URL(site.url).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is in use"),
  });
});
