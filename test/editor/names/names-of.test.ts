import { alt, lookahead, regexp, seq, seqObj } from "pipeparse";
import { between, declares, many, memo, named, refers, scope, skip } from "pipeparse/combinators";
import { namesOf, openDocument } from "pipeparse/editor";
import { lua } from "../../../examples/lua/index.js";
import { nameTableOf } from "../../../src/editor/names/names-of.js";
import { show } from "../support.js";
import { atCursor, GRAMMARS, meaningsOf } from "./support.js";

const word = regexp(/[a-z]+/);
const spelt = (all) => all.map(({ name }) => name).join(" ");

function visibleIn(parser, text) {
  const [document, offset] = atCursor(parser, text);
  return spelt(namesOf(document).visibleAt(offset));
}

describe.each(GRAMMARS)("%s", (_, parser) => {
  const open = (text) => openDocument(parser, text);

  test.each([
    ["use f; fun f() {};", [0]],
    ["use a; rec a = a; use a;", [-1, 0, 0]],
    ["let a = a; let a = a; use a;", [-1, 0, 1]],
    ["let a = 0; { use a; let a = 0; use a; } use a;", [0, 1, 0]],
    ["{ let a = 0; } use a;", [-1]],
    ["fun f(a) { use a; use f; }; use a;", [1, 0, -1]],
    ["type a; { let a = 0; new a; use a; }", [0, 1]],
    ["new a; type a; type a;", [1]],
    ["let a = 0; use A;", [-1]],
  ])("resolves %s", (text, meanings) => {
    expect(open(text).errors).toEqual([]);
    expect(meaningsOf(open(text))).toEqual(meanings);
  });

  test("ignores case if it is asked to", () => {
    expect(meaningsOf(open("let a = 0; use A;"), { ignoreCase: true })).toEqual([0]);
  });

  test("gives trimmed names, their rules and their uses", () => {
    const document = open("let ab # c\n= 0; use ab ; use x ;");
    const names = namesOf(document);
    const [declaration] = names.declarations;
    expect(Object.keys(declaration)).toEqual(["kind", "name", "from", "to", "node"]);
    expect(declaration).toMatchObject({ kind: "variable", name: "ab", from: 4, to: 6 });
    expect(declaration.node).toBe(document.find("Let")[0]);
    expect(names.referencesTo(declaration)).toEqual([{ name: "ab", from: 20, to: 22 }]);
    expect(names.referencesTo({ ...declaration })).toHaveLength(1);
    expect(names.unresolved).toEqual([{ name: "x", from: 29, to: 30 }]);
    const offsets = [...document.text].map((_, at) => at);
    expect(offsets.filter((at) => names.declarationAt(at) === declaration)).toEqual([
      4, 5, 6, 20, 21, 22,
    ]);
  });

  test.each([
    ["|", ""],
    ["let a = 0; { let b = 0; | }", "b a"],
    ["let a = 0; { let b = 0; } |", "a"],
    ["let a = 0; | { type b; }", "a"],
    ["{| type b; }", "b"],
    ["fun f(a) {|};", "a f"],
    ["let a = 0; { let a = 0; type a; | }", "a a"],
    ["let a = 0; let b = |", "a"],
    ["let a = 0; { let b = 0; use |", "b a"],
  ])("sees at %s", (text, names) => expect(visibleIn(parser, text)).toBe(names));

  test.each([
    ["let a = 0;\nlet = a;\nuse a;", "a", [0, 0]],
    ["let a = 0;\nnew ;\nuse a;", "a", [0]],
    ["fun f(a) {\n  use a;\n  let b = ", "f a b", [1]],
    ["let a = 0;\n) use a;", "a", [0]],
  ])("reads the broken %j", (text, declared, meanings) => {
    const document = open(text);
    expect(document.errors).not.toEqual([]);
    expect(spelt(namesOf(document).declarations)).toBe(declared);
    expect(meaningsOf(document)).toEqual(meanings);
  });

  test("tells adapters of kinds, the outermost scope and what a rename would change", () => {
    const table = nameTableOf(open("let a = 0; { let b = 0; use a; use c; } new b;"));
    const [a, b] = table.declarations;
    expect(table.references.map(({ kinds }) => kinds.join())).toEqual([
      "variable,function",
      "variable,function",
      "type",
    ]);
    expect([table.isOutermost(a), table.isOutermost(b)]).toEqual([true, false]);
    expect(spelt(table.outermost)).toBe("a");
    expect(table.changedByRename(a, "b")?.name).toBe("a");
    expect(table.changedByRename(b, "a")?.name).toBe("a");
    expect(table.changedByRename(b, "c")?.name).toBe("c");
    expect(table.changedByRename(b, "d")).toBeUndefined();
    expect(table.meaningAs(table.references[1], "b")).toBe(b);
  });

  test("refuses wrong arguments", () => {
    const names = namesOf(open("type a;"));
    const other = namesOf(open("type b;")).declarations[0];
    expect(() => names.declarationAt(8)).toThrow(RangeError);
    expect(() => names.visibleAt(-1)).toThrow(RangeError);
    expect(() => names.referencesTo(other)).toThrow("referencesTo needs a declaration of this");
    expect(() => names.referencesTo(undefined)).toThrow("referencesTo needs a declaration of this");
    expect(() => namesOf("type a;")).toThrow("namesOf needs a document from openDocument");
    expect(() => namesOf(open(""), true)).toThrow("namesOf needs an object as its options");
  });

  test("reads scopes that are nested deeply", () => {
    const document = open(`type a; ${"{".repeat(300)} new a; ${"}".repeat(300)}`);
    expect(meaningsOf(document)).toEqual([0]);
  });
});

test.each([
  ["if c then local a | end", "a"],
  ["if c then local a else | end", ""],
  ["if c then local a end |", ""],
  ["do local a do end | end", "a"],
  ["function t:f(a) | end", "a self"],
  ["function t:f(a) end |", ""],
  ["repeat local a until |", "a"],
  ["for i = 1, |2 do end", ""],
  ["for i = 1, 2 do | end", "i"],
])("a scope of Lua takes in the space of %s", (text, names) => {
  expect(visibleIn(lua, text)).toBe(names);
});

test("an implied name stands at the text that implies it", () => {
  const names = namesOf(openDocument(lua, "function t:f() return self end"));
  expect(names.declarationAt(23)).toMatchObject({ name: "self", from: 10, to: 11, implicit: true });
});

test("what is taken back, or only looked at, marks nothing", () => {
  const declared = word.pipe(declares("a"), memo());
  const use = word.pipe(refers("a"));
  const parser = seq(
    lookahead(declared),
    alt(seq(declared, "="), seq(declared, ":"), seq(use, ";")).pipe(many()),
  );
  const names = namesOf(openDocument(parser, "x;y:y;"));
  expect([spelt(names.declarations), spelt(names.unresolved)]).toEqual(["y", "x"]);
});

test("marks leave the tree and its fields as they are", () => {
  const treeWith = (...[declared, scoped]) => {
    const pair = seqObj(["key", word.pipe(declared, skip("="))], ["value", word]);
    const document = openDocument(pair.pipe(between("(", ")"), scoped, named("Pair")), "(a=b)");
    return [show(document), document.root.children[0].children.map(({ field }) => field)];
  };
  const same = (parser) => parser;
  expect(treeWith(declares("key"), scope())).toEqual(treeWith(same, same));
});

test("a declaration in no larger rule has the root as its node", () => {
  const document = openDocument(word.pipe(declares("a"), named("Name")), "x");
  expect(namesOf(document).declarations[0].node).toBe(document.root);
});

test("an edit inside a long check leaves the subtrees of its other statements alone", () => {
  const one = `local function f(a)\n${"  print(a, a, a)\n".repeat(30)}end\n`;
  const first = openDocument(lua, `describe("x", function()\n${one.repeat(8)}end)`);
  const lastUseIn = (document) => nameTableOf(document).references.at(-1).place.subtree;
  const before = lastUseIn(first);
  expect(lastUseIn(first.edit({ from: 11, to: 11, insert: "y" }))).toBe(before);
});
