import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { root } from "../../scripts/entry-points.js";
import { comesToHold, DIGITS, IMPORTS, usePlayground } from "./playground-support.js";
import { becomes } from "./support.js";

const { open } = usePlayground();

const inLanguage = (rule) =>
  `const { Top } = createLanguage({ Top: (r) => seq(r.Item, "b"),\n${rule},\n});\nexport default Top;`;
const inVariable = (line) =>
  `const top = lazy(() => seq(item, "b")).pipe(named("Top"));\n${line};\nexport default top;`;

test.each([
  [inLanguage('Item: (r) => seq(r.Item, "a")'), "Item", "in rule Item: left recursion"],
  [inLanguage("Item: () => regexp(/a*/).pipe(many())"), "Item", "in rule Item: a repeated parser"],
  [inLanguage('Item: () => seq("a").pipe(many({ min: -1 }))'), "Item", "in rule Item: many needs"],
  [inLanguage('Item: (r) => seq("a", r.Tpo)'), "Tpo", 'no rule "Tpo". The rules are Top, Item'],
  [inLanguage('Item: (r) => seq("a", r.Tpo.pipe(many()))'), "Tpo", 'no rule "Tpo"'],
  [inVariable('const item = lazy(() => seq(item, "a"))'), "item", "in rule item: left recursion"],
  [inVariable("const item = regexp(/a*/).pipe(many())"), "item", "in rule item: a repeated"],
  [inVariable('const item = regexp(/a*/).pipe(many(), named("As"))'), '"As"', "in rule As:"],
  [inVariable('const item = seq("a", regexp(/a*/).pipe(many()))'), "item", "would never end"],
  [inVariable('const item = seq("a").pipe(sepBy(","))'), "sepBy", 'from "pipeparse/combinators"'],
  [inVariable('const item = seq("a").pipe(origin())'), "origin", 'from "pipeparse/binary"'],
  [inVariable("const item: Parser<string, string> = seq<[]>().oops()"), "oops", "TypeError"],
  [inVariable("const item: Parser<string> = = 1"), "=", "SyntaxError"],
  [inVariable('import { Parser } from "pipeparse"'), "Parser", 'write "type Parser"'],
])("a mistake is marked on its own line, and named: %j", async (source, place, message) => {
  const { fill, grammarStatus, underlined } = await open();
  await fill("grammar", IMPORTS + source);
  await comesToHold(grammarStatus, message);
  expect(await grammarStatus()).toMatch(/^Line 4: /);
  expect(await underlined()).toEqual([place]);
});

test("lint reads what was typed, and the other tabs say that they are stale", async () => {
  const { fill, show, panel, banners } = await open();
  await show("Lint");
  await fill("grammar", IMPORTS + inLanguage('Item: (r) => seq(r.Item, "a")'));
  await comesToHold(panel, "left-recursion Line 4: in rule Item");
  expect(await banners()).toBe("");
  await fill("grammar", "half a gram");
  await comesToHold(panel, "Lint cannot read the grammar");
  for (const tab of ["Value", "Tree", "Trace", "Diagrams"]) {
    await show(tab);
    expect(await banners()).toContain("This shows the last good grammar");
  }
  await fill("grammar", DIGITS);
  await becomes(banners, "");
});

describe("TypeScript", () => {
  test("the manual's grammar runs as it is pasted", async () => {
    const [, source] = /```ts\n(.*?)```/s.exec(readFileSync(`${root}docs/editors.md`, "utf8"));
    const { fill, value } = await open();
    await fill("grammar", source);
    await fill("input", "print 1 + 2;");
    await becomes(value, [{ type: "print", value: ["+", 1, 2] }]);
  });

  test("type arguments are not taken for comparisons", async () => {
    const { fill, value } = await open();
    await fill("grammar", `${IMPORTS}export default lazy<string>(() => regexp(/x/));`);
    await fill("input", "x");
    await becomes(value, "x");
  });
});
