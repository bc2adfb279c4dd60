// Finds things in the grammar's text, by the editor's own parser of TypeScript.
import { typescriptLanguage } from "@codemirror/lang-javascript";
import type { SyntaxNode } from "@lezer/common";
import type { Range } from "./mistake.js";

function nodesOf(
  source: string,
  wanted: (node: SyntaxNode, text: string) => boolean,
): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  typescriptLanguage.parser.parse(source).iterate({
    enter({ node, from, to }) {
      if (wanted(node, source.slice(from, to))) found.push(node);
    },
  });
  return found;
}

/** Where a rule gets its name: in `named`, in `createLanguage`, as a variable, or in any string. */
export function findRule(source: string, name: string): Range | undefined {
  const mentions = nodesOf(
    source,
    (node, text) => (node.name === "String" ? text.slice(1, -1) : text) === name,
  );
  const ways: ((node: SyntaxNode) => unknown)[] = [
    ({ from }) => /\bnamed\(\s*$/.test(source.slice(0, from)),
    ({ parent, from }) =>
      parent?.name === "Property" &&
      parent.from === from &&
      (parent.getChild("ArrowFunction") ?? parent.getChild("ParamList")),
    (node) =>
      node.name === "VariableDefinition" &&
      ["Script", "ExportDeclaration"].includes(node.parent?.parent?.name ?? ""),
    (node) => node.name === "PropertyDefinition" || node.name === "String",
  ];
  return ways.map((way) => mentions.find(way)).find(Boolean);
}

/** The first use of a variable from an offset on, or else the first of all. */
export function findUse(source: string, name: string, offset: number): Range | undefined {
  const uses = nodesOf(source, (node, text) => node.name === "VariableName" && text === name);
  return uses.find(({ from }) => from >= offset) ?? uses[0];
}

/** The default export, or else the last line: what is left to blame when no rule is. */
export function findExport(source: string): Range {
  const [node] = nodesOf(
    source,
    (node, text) => node.name === "ExportDeclaration" && /^export\s+default\b/.test(text),
  );
  const trimmed = source.trimEnd();
  return node ?? { from: trimmed.lastIndexOf("\n") + 1, to: trimmed.length };
}
