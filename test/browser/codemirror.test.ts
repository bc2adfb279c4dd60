import { expect, test } from "@jest/globals";
import { useEditors } from "./editor.js";
import { becomes, eventually } from "./support.js";

const MARKUP = '<img src=x onerror="throw 1">';
const STAR = "repeat 5 {\n  forward 100\n  right 144\n}\n";

const open = useEditors();

test("a keyword takes the theme's colour, and follows a change of theme", async () => {
  const { type, colourOf, call } = await open("turtle");
  await type('forward 10 write "left"');
  expect(await colourOf("forward")).toBe("rgb(1, 2, 3)");
  expect(await colourOf('"left"')).toBe("rgb(0, 0, 0)");
  await call("setKeywordColour", "rgb(4, 5, 6)");
  expect(await colourOf("forward")).toBe("rgb(4, 5, 6)");
});

test("only what is visible is drawn, and scrolling draws the rest", async () => {
  const { page, press, colourOf } = await open("turtle", STAR.repeat(5000) + "left 1");
  expect(await page.locator(".cm-line span").count()).toBeLessThan(200);
  await press("Control+End");
  await becomes(() => colourOf("left"), "rgb(1, 2, 3)");
});

test("a typo is underlined, and its action mends the text", async () => {
  const { page, type, text, underlined, press } = await open("turtle");
  await type("left 90 forwrad 10");
  await becomes(underlined, ["forwrad"]);
  await page.locator(".cm-lintRange-error").hover();
  await page.getByRole("button", { name: 'Replace "forwrad" with "forward"' }).click();
  expect(await text()).toBe("left 90 forward 10");
  await becomes(underlined, []);
  await press("Control+z");
  await becomes(underlined, ["forwrad"]);
});

test("the lint panel's keys apply a fix, and a missing closer names its opener", async () => {
  const { page, press, text, problems } = await open("json", '{\n  "a": [1, 2\n}');
  await eventually(async () => expect(await problems()).toHaveLength(1));
  await press("Control+Shift+M");
  expect(await page.locator(".cm-panel-lint .cm-diagnosticText").textContent()).toContain(
    "\nline 2: ",
  );
  await press("i");
  expect(JSON.parse(await text())).toEqual({ a: [1, 2] });
  await becomes(problems, []);
});

test("an action that is taken before the next lint edits the right place", async () => {
  const { page, press, type, text, underlined } = await open("turtle", "forwrad 1", {
    delay: 3000,
  });
  await becomes(underlined, ["forwrad"]);
  await press("Control+Shift+M");
  await page.locator(".cm-content").focus();
  await press("Control+Home", "Enter", "ArrowUp");
  await type("left 2");
  await page.locator(".cm-panel-lint .cm-diagnosticAction").click();
  expect(await text()).toBe("left 2\nforward 1");
});

test("a warning is shown as one", async () => {
  const { page, type, problems } = await open("words");
  await type("new old");
  await becomes(problems, [[4, "old is deprecated"]]);
  expect(await page.locator(".cm-lintRange-warning").textContent()).toBe("old");
});

test("completion offers a keyword and inserts it", async () => {
  const { type, offered, accept, text } = await open("turtle");
  await type("left 9 r");
  await becomes(offered, ["repeat", "right"]);
  await type("i");
  await becomes(offered, ["right"]);
  await accept();
  expect(await text()).toBe("left 9 right");
});

test("a name offers nothing and lets Enter through, and the next word is completed", async () => {
  const { page, type, offered, accept, text } = await open("graphql");
  await page.keyboard.type("scalar Day", { delay: 150 });
  await accept();
  await type("sca");
  await becomes(offered, ["scalar"]);
  expect(await text()).toBe("scalar Day\nsca");
});

test("completion on request lists what may come next, and only that", async () => {
  const { press, offered } = await open("turtle", "repeat 2 { }");
  await press("End", "ArrowLeft", "Control+Space");
  await becomes(offered, ["forward", "left", "repeat", "right", "write", "}"]);
});

test("after a whole keyword, Enter starts a line with the same indentation", async () => {
  const { type, press, offered, accept, text } = await open("turtle", "  ");
  await press("End");
  await type("lef");
  await becomes(offered, ["left"]);
  await type("t");
  await becomes(offered, []);
  await accept();
  expect(await text()).toBe("  left\n  ");
});

test("a block folds and unfolds, by key and in the gutter", async () => {
  const { page, press, lines } = await open("turtle", STAR + "left 1");
  await press("Control+Shift+BracketLeft");
  expect(await lines()).toEqual(["repeat 5 {…}", "left 1"]);
  await press("Control+Shift+BracketRight");
  expect(await lines()).toHaveLength(5);
  await page.getByTitle("Fold line", { exact: true }).click();
  expect(await lines()).toEqual(["repeat 5 {…}", "left 1"]);
});

test("undo, paste and two cursors keep the errors right", async () => {
  const { type, press, problems, underlined, text, call } = await open(
    "turtle",
    "left 1\nleft 2\n",
  );
  async function expectErrorsAt(...words) {
    await becomes(underlined, words);
    await becomes(problems, await call("freshProblems"));
    expect(await call("documentText")).toBe(await text());
  }

  await press("Control+d", "Control+d", "ArrowRight");
  await type("t");
  expect(await text()).toBe("leftt 1\nleftt 2\n");
  await expectErrorsAt("leftt", "leftt");

  await press("Escape", "Control+Home", "Shift+ArrowDown", "Control+c", "Control+End", "Control+v");
  expect(await text()).toBe("leftt 1\nleftt 2\nleftt 1\n");
  await expectErrorsAt("leftt", "leftt", "leftt");

  await press("Control+z");
  await expectErrorsAt("leftt", "leftt");
  await press("Control+z");
  expect(await text()).toBe("left 1\nleft 2\n");
  await expectErrorsAt();
  await press("Control+y");
  await expectErrorsAt("leftt", "leftt");
});

test("markup in the input, a message, a fix, a completion and a style stays text", async () => {
  const { page, press, offered, accept, text, problems, type } = await open("markup");
  await press("Control+Space");
  await becomes(offered, [MARKUP]);
  await accept();
  expect(await text()).toBe(MARKUP);
  await page.keyboard.insertText(MARKUP);
  await press("Control+Shift+M");
  await eventually(async () =>
    expect(await page.locator(".cm-diagnosticAction").textContent()).toContain("<img src=x"),
  );
  expect(await page.locator("img:not(.cm-widgetBuffer)").count()).toBe(0);
  await press("Escape", "Control+a");
  await type("7");
  await becomes(problems, []);
  expect(await page.locator(".cm-line").innerHTML()).toBe("7");
});

test("a callback that throws is reported, and the editor goes on", async () => {
  const { page, type, colourOf, problems } = await open("words");
  await type("old boomerang");
  expect(await page.evaluate("editor.exceptions")).toEqual(["a callback threw"]);
  expect(await colourOf("boomerang")).toBe("rgb(1, 2, 3)");
  await becomes(problems, [[0, "old is deprecated"]]);
});

test.each([
  ["the grammar's", undefined, "# left 1"],
  ["the user's", { line: "##" }, "## left 1"],
])("a comment toggles with %s marks", async (_name, commentTokens, expected) => {
  const { press, text } = await open("turtle", "left 1", { commentTokens });
  await press("Control+/");
  expect(await text()).toBe(expected);
});

test("another grammar can take over", async () => {
  const { page, call, problems } = await open("turtle", "[\n  true\n]");
  await eventually(async () => expect(await problems()).not.toEqual([]));
  await call("setGrammar", "json");
  await becomes(problems, []);
  expect(await page.getByTitle("Fold line", { exact: true }).count()).toBe(1);
});

test("each part can be turned off", async () => {
  const off = { lint: false, complete: false, fold: false };
  const { page, press, type, lines, offered, problems, colourOf } = await open("turtle", STAR, off);
  await press("Control+Shift+BracketLeft", "Control+End");
  await type("forw");
  await page.waitForTimeout(500);
  expect([(await lines()).length, await offered(), await problems()]).toEqual([5, [], []]);
  expect(await colourOf("repeat")).toBe("rgb(1, 2, 3)");
});

test.each([
  ["script", "return n", "nil"],
  ["sql", "SELECT a FROM customers c", "CROSS"],
  ["sql", "SELECT a FROM t WHERE a = 1 or", "ORDER"],
])("in %s, Enter after `%s` keeps the word and starts a line", async (grammar, keys, keyword) => {
  const { type, pause, press, offered, text } = await open(grammar);
  await type(keys);
  await pause();
  expect(await offered()).toContain(keyword);
  await press("Enter");
  expect(await text()).toBe(`${keys}\n`);
});

test("a keyword that is chosen replaces a valid word", async () => {
  const { type, pause, press, text } = await open("script");
  await type("return ni");
  await pause();
  await press("ArrowDown", "Enter");
  expect(await text()).toBe("return nil");
});

test.each([
  ["forxyz 1", ["Enter"]],
  ["forward 1", ["ArrowDown", "Enter"]],
])("a completion replaces the tail of `%s`", async (before, keys) => {
  const { call, pause, press, text } = await open("turtle", before);
  await call("moveTo", 3);
  await press("Control+Space");
  await pause();
  await press(...keys);
  expect(await text()).toBe("forward 1");
});

test("a closer that is typed on an indented line goes back out", async () => {
  const { press, type, text } = await open("turtle", "repeat 2 {");
  await press("End");
  await type("\nleft 1\n}");
  expect(await text()).toBe("repeat 2 {\n  left 1\n}");
});

test.each([
  ["sql", "SELECT a FORM t", "FORM", "SELECT a FROM t"],
  ["script", "whlie x:\n  y", "whlie", "while x:\n  y"],
])("in %s, a misspelt keyword is marked and mended", async (grammar, before, word, mended) => {
  const { page, press, underlined, text } = await open(grammar, before);
  await becomes(underlined, [word]);
  await press("Control+Shift+M");
  await page.locator(".cm-diagnosticAction").click();
  expect(await text()).toBe(mended);
});

test("an editor that was made read-only takes no fix, and then offers none", async () => {
  const { page, press, call, underlined, text } = await open("turtle", "forwrad 1");
  await becomes(underlined, ["forwrad"]);
  await press("Control+Shift+M");
  await page.evaluate(() => {
    editor.makeReadOnly();
    document.querySelector<HTMLElement>(".cm-diagnosticAction").click();
  });
  await becomes(() => page.locator(".cm-diagnosticAction").count(), 0);
  expect([await text(), await call("problems")]).toEqual(["forwrad 1", [expect.anything()]]);
});

test("far into a long text, and back above it, all is coloured", async () => {
  const half = STAR.repeat(4000);
  const { press, page, colourOf } = await open("turtle", `${half}write "a"\n${half}left 1`);
  await press("Control+End");
  await becomes(() => colourOf("left"), "rgb(1, 2, 3)");
  await press("Control+Alt+g");
  await page.keyboard.insertText("16001");
  await press("Enter");
  await becomes(() => colourOf("write"), "rgb(1, 2, 3)");
});

test("Lua in a fenced block of Markdown is coloured, indented, folded and marked", async () => {
  const before = "# Title\n\n~~~lua\nwhile x do\n~~~\n\nprose";
  const { call, type, press, text, lines, problems, underlined, colourOf } = await open(
    "lua",
    before,
    { inMarkdown: true },
  );
  await call("moveTo", before.indexOf("\n~~~\n"));
  await call("stopClock");
  await type("\nif y thne\nend\nend");
  await call("startClock");
  const after = before.replace(" do\n", " do\n  if y thne\n  end\nend\n");
  expect(await text()).toBe(after);
  expect(await colourOf("while")).toBe("rgb(1, 2, 3)");
  await becomes(underlined, ["thne"]);
  expect(await problems()).toEqual([[after.indexOf("thne"), expect.any(String)]]);
  await call("moveTo", before.indexOf("while"));
  await press("Control+Shift+BracketLeft");
  expect(await lines()).toContain("while x do…end");
});
