import { readFileSync } from "node:fs";
import { selectParentSyntax } from "@codemirror/commands";
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { integer, trivia } from "pipeparse";
import { grammarSupport, syntaxDocument } from "pipeparse/codemirror";
import { between, infixLeft, lexeme, named, precedence, sepBy } from "pipeparse/combinators";
import { lua } from "../../examples/lua/index.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { root } from "../../scripts/entry-points.js";
import { after, parsed, stateOf, styled } from "./support.js";

const sample = (name) => readFileSync(`${root}examples/samples/${name}.${name}`, "utf8");

const token = lexeme(trivia({ line: "#" }));
const list = token(integer()).pipe(sepBy(token(",")), between(token("["), "]"), named("List"));

function placesIn(tree) {
  const places = [];
  tree.iterate({ enter: ({ from, to }) => void places.push([from, to]) });
  return places;
}

const placesUnder = ({ kind, from, to, children }) =>
  kind === "space" ? [] : [[from, to], ...children.flatMap(placesUnder)];

test("rules, tokens, comments and errors are nodes", () => {
  expect(String(syntaxTree(stateOf(list, "[1, # c\n2")))).toBe(
    'Document(List("[",integer,",",Comment,integer,⚠))',
  );
});

test("a selection grows by syntax", () => {
  const { selection } = after(selectParentSyntax, stateOf(lua, "x = f(ab¦c, 1)"));
  expect([selection.main.from, selection.main.to]).toEqual([6, 9]);
});

test.each([
  ["lua", lua],
  ["script", script],
  ["sql", sql],
])("the tree is the document's after any edits: %s", (name, parser) => {
  const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", " ", "(", "x", '"', "\n"));
  const first = stateOf(parser, sample(name));
  const property = fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
    let state = first;
    for (const [at, removed, insert] of edits) {
      const from = at % (state.doc.length - removed);
      state = parsed(state.update({ changes: { from, to: from + removed, insert } }).state);
      expect(placesIn(syntaxTree(state))).toEqual(placesUnder(syntaxDocument(state).root));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});

const LONG = "function f(a)\n  return a + 1\nend\n".repeat(2000);

test("an edit leaves the other nodes as they are", () => {
  const before = stateOf(lua, LONG);
  const edited = parsed(before.update({ changes: { from: 10, insert: "g" } }).state);
  const at = (state, position) => syntaxTree(state).resolve(position, 1).parent.tree;
  expect(at(edited, 33_001)).toBe(at(before, 33_000));
  expect(at(edited, 0)).not.toBe(at(before, 0));
});

test("a long text takes many steps, and a parse can be stopped", () => {
  const { parser } = grammarSupport(lua).language;
  const parse = parser.startParse(LONG);
  expect([parse.advance(), parse.advance()]).toEqual([null, null]);
  parse.stopAt(parse.parsedPos);
  const tree = parse.advance();
  expect(tree.length).toBeGreaterThanOrEqual(parse.stoppedAt);
  expect(tree.length).toBeLessThan(LONG.length / 2);
  expect(placesIn(tree).filter(([, to]) => to > tree.length)).toEqual([]);
  expect(placesIn(parser.parse(LONG))).toEqual(
    placesUnder(syntaxDocument(stateOf(lua, LONG)).root),
  );
});

test("a very long chain of operators can be coloured", () => {
  const sum = integer().pipe(precedence([[infixLeft("+", () => 0, { name: "Sum" })]]));
  const state = stateOf(sum, "1+".repeat(10_000) + "1");
  expect(ensureSyntaxTree(state, state.doc.length).length).toBe(20_001);
  expect(styled(state, "number")).toHaveLength(10_001);
});
