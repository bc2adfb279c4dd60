import { expect, test } from "@jest/globals";
import { regexp, seq } from "pipeparse";
import { uint } from "pipeparse/binary";
import { many, named } from "pipeparse/combinators";
import { trace, traceHtml } from "pipeparse/inspect";
import { examples, sampleFile } from "../inspect/support.js";
import { brightness, usePages } from "./support.js";

const open = usePages();
const { json } = examples;
const marked = (page) => page.locator("#input mark").textContent();
const calls = (page) => page.locator("[role=treeitem][data-start]");
const flat = (list) => list.flatMap((call) => [call, ...flat(call.children)]);

test("choosing a call marks its text", async () => {
  const page = await open(traceHtml(trace(json, '{"a": [1, 2], "b": true}')));
  await calls(page).filter({ hasText: "✓ Array" }).click();
  expect(await marked(page)).toBe("[1, 2]");
  await calls(page).filter({ hasText: "✓ Value" }).last().click();
  expect(await marked(page)).toBe("true");
  expect(await page.locator("[aria-selected=true]").count()).toBe(1);
});

test.each(["json", "toml", "script"])("every call marks its own text, for %s", async (name) => {
  const input = sampleFile(name).replaceAll("\n", "\r\n");
  const traced = trace(examples[name], input);
  const page = await open(traceHtml(traced));
  const marks = await calls(page).evaluateAll((rows) =>
    rows.map((row) => (row.click(), document.querySelector("mark").textContent)),
  );
  expect(marks).toEqual(flat(traced.calls).map(({ start, end }) => input.slice(start, end)));
  expect(await page.locator("#input").textContent()).toBe(input);
});

test("the keyboard moves, folds and unfolds", async () => {
  const List = regexp(/\d/).pipe(named("Digit"), many({ max: 2 }), named("List"));
  const page = await open(traceHtml(trace(seq(List, ",", List), "12,34")));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return marked(page);
  };
  expect(await press("Tab", "Enter")).toBe("12");
  expect(await press("ArrowDown", "ArrowDown")).toBe("2");
  expect(await press("ArrowLeft", "ArrowLeft", "ArrowDown")).toBe("34");
  expect(await calls(page).filter({ visible: true }).count()).toBe(4);
  expect(await press("Home", "ArrowRight", "ArrowRight")).toBe("1");
  expect(await press("End")).toBe("4");
});

test("an error leads to its place and to the call that failed there, far into a large input", async () => {
  const page = await open(
    traceHtml(trace(json, `[${"1,".repeat(100_000)}oops]`, { maxCalls: 200 })),
  );
  expect(await page.locator("header").textContent()).toContain("The trace was cut");
  await page.locator("header button").click();
  expect(await marked(page)).toBe("oops");
  expect(await page.locator("[aria-selected=true]").textContent()).toMatch(/✗ \w+ 1:200002/);
  const { y } = await page.locator("mark").boundingBox();
  expect(y).toBeGreaterThan(0);
  expect(y).toBeLessThan(page.viewportSize().height);
});

test("bytes are marked in hex", async () => {
  const page = await open(
    traceHtml(trace(seq(uint(8), uint(16).pipe(named("Size"))), Uint8Array.of(1, 2, 255))),
  );
  await calls(page).click();
  expect(await marked(page)).toBe("02 ff");
});

test("markup in the input or a name stays text", async () => {
  const markup = '\n</script></pre><img src=x onerror="throw 1">\0&amp;😀';
  const page = await open(traceHtml(trace(regexp(/[^]*/).pipe(named("<img src=y>")), markup)));
  await calls(page).click();
  expect(await marked(page)).toBe(markup);
  expect(await page.locator("img").count()).toBe(0);
});

test("it follows the theme", async () => {
  const html = traceHtml(trace(json, "1"));
  const light = await brightness(await open(html, "light"));
  const dark = await brightness(await open(html, "dark"));
  expect(light.background - light.text).toBeGreaterThan(150);
  expect(dark.text - dark.background).toBeGreaterThan(150);
});
