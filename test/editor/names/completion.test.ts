import { graphql } from "../../../examples/graphql/index.js";
import { json } from "../../../examples/json.js";
import { lua } from "../../../examples/lua/index.js";
import { completeNames } from "../../../src/editor/names/completion.js";
import { atCursor, GRAMMARS } from "./support.js";

/** What was typed of a name, a colon, and the names on offer. */
function offered(parser, text, options) {
  const [document, offset] = atCursor(parser, text);
  const { from, names } = completeNames(document, offset, options);
  return `${document.text.slice(from, offset)}:${names.map(({ name }) => name).join(" ")}`;
}

describe.each(GRAMMARS)("%s", (_, parser) => {
  const head = "type t; let ab = 0; fun f() {};\n";

  test.each([
    ["use |", ":f ab"],
    ["use a|", "a:f ab"],
    ["use a|b;", "a:f ab"],
    ["new |", ":t"],
    ["use le|", "le:f ab"],
    ["use let|", "let:f ab"],
    ["{ let c = 0;\nuse |\nuse c; }", ":c f ab"],
    ["use ; ) new |", ":t"],
    ["{ fun ab() {}; use |; }", ":ab f"],
    ["let |", ":"],
    ["use|", "use:"],
    ["use # a |", ":"],
    ["use ab |", ":"],
  ])("%j", (text, names) => expect(offered(parser, head + text)).toBe(names));

  test("offers outer names of the kinds that fit, beneath the document's own", () => {
    const outer = [
      { kind: "type", name: "T" },
      { kind: "type", name: "u" },
      { kind: "variable", name: "v" },
    ];
    expect(offered(parser, "type t; new |", { outer, ignoreCase: true })).toBe(":t u");
  });

  test("gives the kinds although no name is visible", () => {
    expect(completeNames(...atCursor(parser, "use |")).kinds).toEqual(["variable", "function"]);
  });
});

test.each([
  ["local a\nlocal b = |", ":a"],
  ["local ab\nif ab then\n  local c\n  a|\nend", "a:c ab"],
  ["local function f(a)\n  print(a, {x = |\nend", ":a f"],
  ["local function f(a)\n  local b = a +|\n  return b\nend", ":a f"],
  ["for k, v in pairs(t) do\n  t[|\nend", ":v k"],
  ["local a ::top:: goto |", ":top"],
  ["local a; a.|", ":"],
  ["local a; print('a|')", "a:"],
  ["local a; print('a |", ":"],
  ["local a -- a|", "a:"],
  ["local a; local a|", "a:"],
])("Lua: %j", (text, names) => expect(offered(lua, text)).toBe(names));

test.each([
  ["type A {\n  b: |\n}\nenum B { C }", ":B A"],
  ["type A {\n  b: [B|\n}\nenum Bc { C }", "B:Bc A"],
  ["type A { | }", ":"],
  ["directive @d on FIELD\n{ a @| }", ":d"],
  ["query ($id: ID) { a(b: |) }", ":$id"],
  ["query ($id: ID) { a(b: $|) }", "$:$id"],
  ["query ($id: ID) { a(b: $i|) }", "$i:$id"],
  ["{ ...| }\nfragment F on T { a }", ":F"],
])("GraphQL: %j", (text, names) => expect(offered(graphql, text)).toBe(names));

test("a grammar with no marks has no names", () => {
  expect(completeNames(...atCursor(json, "[tr|"))).toEqual({ from: 1, kinds: [], names: [] });
});
