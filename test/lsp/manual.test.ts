import { expect, test } from "@jest/globals";
import { read } from "../docs/extract.js";

test.each(["calc.js", "extension.cjs"])("the manual shows examples/vscode/%s as it is", (file) => {
  expect(read("docs/editors.md")).toContain("```js\n" + read(`examples/vscode/${file}`) + "```");
});
