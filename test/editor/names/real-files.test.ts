import { readFileSync } from "node:fs";
import { parse, visit } from "graphql";
import luaparse from "luaparse";
import { namesOf, openDocument } from "pipeparse/editor";
import { graphql } from "../../../examples/graphql/index.js";
import { lua } from "../../../examples/lua/index.js";
import { nameTableOf } from "../../../src/editor/names/names-of.js";
import { penlightFiles } from "../../support/penlight.js";

/** Whether each variable is local to luaparse, by its offset. */
function readByLuaparse(text) {
  const isLocal = new Map();
  const walk = (node) => {
    if (typeof node !== "object" || !node) return;
    if (node.type === "Identifier" && "isLocal" in node) isLocal.set(node.range[0], node.isLocal);
    Object.values(node).forEach(walk);
  };
  walk(luaparse.parse(text, { luaVersion: "5.3", scope: true, ranges: true }).body);
  return isLocal;
}

// The manual's section 3.3.5 evaluates a loop's head before its variables exist.
test("luaparse takes a global in a loop's head for the loop's own variable", () => {
  const text = "for i = i, 2 do end";
  expect(readByLuaparse(text).get(8)).toBe(true);
  expect(namesOf(openDocument(lua, text)).unresolved).toEqual([{ name: "i", from: 8, to: 9 }]);
});

const files = penlightFiles();

(files.length ? test : test.skip)(
  "each use in Penlight is local or global as luaparse says",
  () => {
    let uses = 0;
    for (const file of files) {
      const text = readFileSync(file, "latin1");
      const isLocal = readByLuaparse(text);
      const { references, declarations } = nameTableOf(openDocument(lua, text));
      for (const { from } of declarations) isLocal.delete(from);
      const ours = references
        .filter(({ kinds }) => !kinds.includes("label"))
        .map(({ use, declaration }) => [use.from, !!declaration]);
      expect([file, ours]).toEqual([file, [...isLocal].sort(([a], [b]) => a - b)]);
      uses += ours.length;
    }
    expect(uses).toBeGreaterThan(10_000);
  },
);

test("each use of a type in GitHub's schema finds its definition", () => {
  const text = readFileSync("node_modules/@octokit/graphql-schema/schema.graphql", "utf8");
  const tree = parse(text);
  const types = tree.definitions.filter(({ kind }) => kind.endsWith("TypeDefinition"));
  const definedAt = new Map(types.map(({ name }) => [name.value, name.loc.start]));
  const uses = [];
  visit(tree, { NamedType: ({ name }) => void uses.push(name) });

  const names = namesOf(openDocument(graphql, text));
  expect(uses.length).toBeGreaterThan(10_000);
  expect(uses.map(({ loc }) => names.declarationAt(loc.start)?.from)).toEqual(
    uses.map(({ value }) => definedAt.get(value)),
  );
  const builtIn = ["Boolean", "Float", "ID", "Int", "String", "deprecated"];
  expect([...new Set(names.unresolved.map(({ name }) => name))].sort()).toEqual(builtIn);
});
