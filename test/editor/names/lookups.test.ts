import { alt, lazy, regexp, seq, trivia } from "pipeparse";
import {
  between,
  declares,
  label,
  lexeme,
  many,
  named,
  refers,
  scope,
} from "pipeparse/combinators";
import { namesOf, openDocument } from "pipeparse/editor";
import { nameTableOf } from "../../../src/editor/names/names-of.js";
import { atCursor, GRAMMARS } from "./support.js";

const token = lexeme(trivia());
const letter = regexp(/[a-z]/).pipe(label("name"));

function visibleIn(parser, text) {
  const [document, offset] = atCursor(parser, text);
  return namesOf(document)
    .visibleAt(offset)
    .map(({ name }) => name)
    .join(" ");
}

describe.each(GRAMMARS)("%s", (_, parser) => {
  test.each([
    ["|{ type b; }", ""],
    ["{ type b; |}", "b"],
    ["{ type b; }|", ""],
    ["rec a| = 0;", "a"],
    ["let a = 0;|", "a"],
    ["let a = 0|;", ""],
    ["{ let a = 0 }|", ""],
    ["let a = 0 |use a;", "a"],
  ])("sees at %s", (text, names) => expect(visibleIn(parser, text)).toBe(names));

  test("gives the same objects in all answers", () => {
    const document = openDocument(parser, "type a; new a; new b;");
    const table = nameTableOf(document);
    expect(namesOf(document)).toBe(table);
    expect(namesOf(document, { ignoreCase: true })).not.toBe(table);
    expect(table.referenceAt(12)?.use).toBe(table.referencesTo(table.declarations[0])[0]);
    expect(table.referenceAt(5)).toBeUndefined();
  });

  test("refuses a declaration that differs from its own in any way", () => {
    const table = nameTableOf(openDocument(parser, "type ab; new ab;"));
    for (const change of [{ from: 6 }, { from: 13 }, { kind: "variable" }]) {
      const other = { ...table.declarations[0], ...change };
      expect(() => table.referencesTo(other)).toThrow(/^referencesTo needs a declaration/);
      expect(() => table.isOutermost(other)).toThrow(/^isOutermost needs a declaration/);
      expect(() => table.changedByRename(other, "c")).toThrow(/^changedByRename needs a decl/);
    }
  });

  test("names the method that is given a wrong offset", () => {
    const names = namesOf(openDocument(parser, ""));
    expect(() => names.declarationAt(1)).toThrow(/^declarationAt .* as offset,/);
    expect(() => names.visibleAt(1)).toThrow(/^visibleAt .* as offset,/);
  });
});

describe("a scope with no literal at its ends", () => {
  const use = token(letter.pipe(refers("a")));
  const lambda = seq(token(letter.pipe(declares("a"))), token(":"), use).pipe(scope());
  const parser = seq(token("("), use, lambda, use, token(")"), token(";"));

  test.each([
    ["(u |x : y v) ;", "x"],
    ["(u | x : y v) ;", "x"],
    ["(u| x : y v) ;", "x"],
    ["(u x : y | v) ;", "x"],
    ["(u x : y |v) ;", ""],
    ["(|u x : y v) ;", ""],
    ["|(u x : y v) ;", ""],
    ["(u x : y v) |;", ""],
  ])("takes in the space beside it, but no use there: %s", (text, names) => {
    expect(visibleIn(parser, text)).toBe(names);
  });
});

test("a name is seen by a use that starts where it ends", () => {
  const parser = seq(letter.pipe(declares("a", { visible: "after" })), letter.pipe(refers("a")));
  expect(namesOf(openDocument(parser, "xx")).unresolved).toEqual([]);
});

test("the node of a declaration is the nearest of two rules with one text", () => {
  const inner = seq(letter.pipe(declares("a")), "!").pipe(named("Inner"));
  const document = openDocument(seq("(", inner.pipe(named("Outer")), ")"), "(x!)");
  expect(namesOf(document).declarations[0].node.name).toBe("Inner");
});

test("with ignoreCase, names are compared in lower case", () => {
  const name = regexp(/\p{L}+/u);
  const parser = seq(name.pipe(declares("a")), " ", name.pipe(refers("a")));
  const { unresolved } = namesOf(openDocument(parser, "ß SS"), { ignoreCase: true });
  expect(unresolved).toEqual([{ name: "SS", from: 2, to: 4 }]);
});

test("the node of a declaration is its rule, and no smaller one of that name", () => {
  const inmost = letter.pipe(named("Item"), declares("a"));
  const item = lazy(() =>
    alt(seq(inmost, "!"), seq("?", inmost), item.pipe(many(), between("(", ")"))),
  ).pipe(named("Item"));
  const { declarations } = namesOf(openDocument(item, "(x!?y)"));
  expect(declarations.map(({ node }) => node.text)).toEqual(["x!", "?y"]);
});
