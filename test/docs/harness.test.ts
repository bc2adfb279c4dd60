// The checks of the manual must be able to fail.
import { expect, test } from "@jest/globals";
import { typeChecker } from "./compiler.js";
import { commentExamples, markdownExamples } from "./extract.js";
import { link } from "./link.js";
import { runner } from "./run.js";

const fence = (code, language = "ts") => `\`\`\`${language}\n${code}\n\`\`\`\n\n`;
const modulesOf = (page) => link(markdownExamples("page.md", page), []);

async function run(page) {
  const modules = modulesOf(page);
  const runOne = runner(modules);
  for (const module of modules) await runOne(module);
  return modules.length;
}

const withJest = 'import { expect, test } from "@jest/globals";\n';

test.each([
  ["a value", fence("1 + 1; // => 2")],
  ["a value on several lines", fence("[1, 2];\n// => [\n//   1, 2,\n// ]\n// Some prose here.")],
  ["a declaration", fence("/** Doc. */\nconst a = { b: 1 }; // => { b: 1 }")],
  ["an error", fence('await Promise.reject(new TypeError("a: b")); // throws TypeError: a: b')],
  ["a result inside a string", fence('"// => 1".length; // => 7')],
  ["output", fence('console.log("a", 1);') + fence("a 1", "text")],
  ["a test", fence(`${withJest}test("a", () => expect(1).toBe(1));`)],
])("accepts %s", async (_name, page) => {
  expect(await run(page)).toBe(1);
});

test.each([
  ["a wrong value", fence("\n1 + 1; // => 3"), "page.md:3"],
  ["a missing key", fence("({ a: undefined }); // => {}"), "page.md:2"],
  ["a wrong continuation", fence('"a"; // => "a"\n// + "b"'), "page.md:2"],
  ["prose for a value", fence("1; // => about one"), "not a JavaScript expression"],
  ["no error", fence("1; // throws Error: a"), "nothing was thrown"],
  ["another error", fence("BigInt(0.5); // throws RangeError: a"), "page.md:2"],
  ["a result that is not reached", fence("if (false) {\n  1; // => 1\n}"), "page.md:3"],
  ["a result after no statement", fence("[\n  1, // => 1\n];"), "page.md:3"],
  ["wrong output", fence('console.log("a");') + fence("b", "text"), "The output of"],
  ["a failing test", fence(`${withJest}test("a", () => expect(1).toBe(2));`), "toBe"],
])("rejects %s", async (_name, page, message) => {
  await expect(run(page)).rejects.toThrow(message);
});

test("later blocks see earlier names and may redefine them, with their types", async () => {
  const page = [
    'import { basename } from "node:path";\ntype N = number;\nexport const [a, b]: N[] = [1, 2];',
    'const a = basename("x/y");\nconst c: N = b;',
    "[a.length, b, c]; // => [1, 2, 2]",
    "\nconst wrong: N = a;",
  ]
    .map((code) => fence(code))
    .join("");
  const modules = modulesOf(page);
  expect(modules.flatMap(typeChecker(modules))).toEqual([
    "page.md:18: Type 'string' is not assignable to type 'number'.",
  ]);
  expect(await run(page)).toBe(4);
});

test("finds a block's file", () => {
  const page = `<!-- include: examples/a.ts -->\n\n${fence("1;")}${fence("2;")}`;
  expect(modulesOf(page).map(({ include }) => include)).toEqual(["examples/a.ts", undefined]);
});

test("finds each example of a doc comment", () => {
  const source = "\n/**\n * Text.\n * @example\n * 2 * 3;\n * @example\n * b;\n * @see c\n */";
  expect(commentExamples("a.ts", source).map(({ line, code }) => [line, code])).toEqual([
    [4, "\n2 * 3;\n"],
    [6, "\nb;\n"],
  ]);
});
