// The names that the examples give to a document's nodes, and so to folds and diagrams.
import { expect, test } from "@jest/globals";
import { openDocument } from "pipeparse/editor";
import { csv } from "../../examples/csv.js";
import { ini } from "../../examples/ini.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";

/** The rules below a node, to some depth, as in `A(B C)`. */
function outline({ children }, depth) {
  const rules = depth ? children.filter(({ kind }) => kind === "rule") : [];
  return rules
    .map((rule) => `${rule.name}(${outline(rule, depth - 1)})`.replace("()", ""))
    .join(" ");
}

const grammars = { csv, ini, script, sql, toml };

test.each([
  ["csv", 'a,"b"\nc,d', 4, "Csv(Commas(Row(Field QuotedField) Row(Field Field)))"],
  ["ini", "a\nb = c", 3, "Ini(Entry(Flag) Entry(Key Value))"],
  [
    "toml",
    "a = 1\n[b]\nc = 2\nd = 3\n[[e]]",
    3,
    "Toml(Pair(Key Value) Table(TableHeader Pair Pair) Table(ArrayHeader))",
  ],
  [
    "sql",
    "SELECT a FROM t WHERE b GROUP BY c ORDER BY d LIMIT 1",
    2,
    "Select(Column From Where GroupBy OrderBy Limit)",
  ],
  [
    "script",
    "if a:\n  b\nelse:\n  c\nreturn",
    5,
    "Script(Block(Statement(If(IfHeader Block Else)) Statement(Return)))",
  ],
])("the tree of %s", (name, text, depth, expected) => {
  expect(outline(openDocument(grammars[name], text).root, depth)).toBe(expected);
});
