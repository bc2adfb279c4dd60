// Each row of the table of common mistakes is compiled and run, and must give what the row says.
import { describe, expect, test } from "@jest/globals";
import * as primitives from "pipeparse";
import * as binary from "pipeparse/binary";
import * as combinators from "pipeparse/combinators";
import ts from "typescript";
import { root } from "../../scripts/entry-points.js";
import { typeChecker } from "./compiler.js";
import { markdownTokens, read } from "./extract.js";

const file = "docs/debugging.md";
const entries = {
  pipeparse: primitives,
  "pipeparse/binary": binary,
  "pipeparse/combinators": combinators,
};
const scope = Object.assign({}, ...Object.values(entries));
const imports = Object.entries(entries)
  .map(([specifier, names]) => `import { ${Object.keys(names)} } from "${specifier}";`)
  .join("");

/** The first code span of each cell, row by row. */
function readTable() {
  const tokens = markdownTokens(read(file).split("## Errors in the grammar")[1]);
  const rows = [];
  for (const { type, children } of tokens.slice(
    tokens.findIndex(({ type }) => type === "tbody_open"),
  )) {
    if (type === "tbody_close") break;
    if (type === "tr_open") rows.push([]);
    if (type === "inline")
      rows.at(-1).push(children.find(({ type }) => type === "code_inline")?.content);
  }
  return rows;
}

const rows = readTable().map(([code, compiled, thrown], index) => ({
  code,
  compiled,
  thrown,
  module: {
    file,
    line: 1,
    path: `${root}test/docs/mistake-${index}.ts`,
    source: `${imports} import type { Parser } from "pipeparse"; ${code}`,
  },
}));
const errorsOf = typeChecker(rows.map(({ module }) => module));

describe.each(rows)("$code", ({ code, compiled, thrown, module }) => {
  test("at compile time", () => {
    expect(errorsOf(module).join("\n")).toEqual(compiled ? expect.stringContaining(compiled) : "");
  });

  test("at run time", () => {
    const run = () =>
      new Function(...Object.keys(scope), ts.transpile(code, { target: ts.ScriptTarget.ES2022 }))(
        ...Object.values(scope),
      );
    if (thrown) expect(run).toThrow(thrown);
    else expect(run).not.toThrow();
  });
});
