import { expect, test } from "@jest/globals";
import ts from "typescript";
import { sourceExports } from "./compiler.js";
import { markdownTokens, read } from "./extract.js";

const exported = sourceExports();
const namesOf = (items) => items.map(({ specifier, name }) => `${specifier}: ${name}`);
const commentsOf = ({ symbol }) =>
  symbol.declarations.flatMap((node) => ts.getJSDocCommentsAndTags(node));

/** The names in headings, and those that begin a code span: `many`, `many(…)`, `Parser<T>`. */
function documentedNames(markdown) {
  return markdownTokens(markdown).flatMap((token, index, tokens) => {
    if (tokens[index - 1]?.type === "heading_open") {
      return token.content.replace(/\(.*?\)/g, "").match(/\w+/g) ?? [];
    }
    return (token.children ?? [])
      .filter(({ type }) => type === "code_inline")
      .flatMap(({ content }) => content.match(/^\w+(?=$|[(<])/) ?? []);
  });
}

test("API.md has every export", () => {
  const documented = new Set(documentedNames(read("API.md")));
  expect(namesOf(exported.filter(({ name }) => !documented.has(name)))).toEqual([]);
});

test("every export has a doc comment", () => {
  expect(namesOf(exported.filter((item) => commentsOf(item).length === 0))).toEqual([]);
});

test("every exported value has an example", () => {
  const values = exported.filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value);
  const hasExample = (item) => commentsOf(item).some((node) => node.getText().includes("@example"));
  expect(namesOf(values.filter((item) => !hasExample(item)))).toEqual([]);
});

test("no name means two things in different entry points", () => {
  const clashes = ({ name, symbol }) =>
    exported.some((other) => other.name === name && other.symbol !== symbol);
  expect(namesOf(exported.filter(clashes))).toEqual([]);
});
