import assert from "node:assert";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { openDocument } from "pipeparse/editor";
import { graphql } from "../../../examples/graphql/index.js";
import { lua } from "../../../examples/lua/index.js";
import { nameTableOf } from "../../../src/editor/names/names-of.js";
import { seeded } from "../../fuzz/mutate.js";
import { check } from "../../properties/settings.js";
import { Dice } from "../../reference/generator/dice.js";
import { applied, openFinely, randomEdit, undoing } from "../support.js";
import { GRAMMARS, meaningsOf } from "./support.js";

/** So few that they often hide each other. */
const NAMES = ["a", "b", "c", "A"];

/** Statements from templates, in which `N` is a name and `B` more statements. */
function programOf(templates, dice, depth = 3) {
  const fill = (mark) =>
    mark === "N" ? dice.pick(NAMES) : depth ? programOf(templates, dice, depth - 1) : "";
  const length = dice.int(depth > 2 ? 3 : 0, depth + 1);
  return Array.from({ length }, () => dice.pick(templates).replace(/[NB]/g, fill)).join("\n");
}

const SMALL = [
  "let N = N;",
  "rec N = N;",
  "fun N(N) { B };",
  "type N;",
  "new N;",
  "use N;",
  "{ B }",
];
const LUA = [
  "local N, N = N",
  "N = N + N.N",
  "local function N(N) B end",
  "function N:N() B self(N) end",
  "for N = N, N do B end",
  "for N in N do B end",
  "repeat B until N",
  "if N then B else B end",
  "::N:: goto N",
];
const LANGUAGES = [...GRAMMARS.map((each) => [...each, SMALL]), ["Lua", lua, LUA]];

function forSeeds(runs, holds) {
  check(fc.noShrink(fc.noBias(fc.nat())), runs, (seed) => {
    const below = seeded(seed);
    holds(new Dice({ nextInt: (min, max) => min + below(max - min + 1) }));
  });
}

function allOf(document, offset) {
  const table = nameTableOf(document);
  // The first question reads only some of the scopes.
  const near = [table.declarationAt(offset), ...table.visibleAt(offset)].map((each) => each?.from);
  return [
    near,
    table.declarations.map(({ node, ...rest }) => [rest, node.name, node.from, node.to]),
    table.references.map(({ use, declaration }) => [use, declaration?.from]),
  ];
}

/** Edits at random, and undoes most edits that break the text. Gives how many versions were valid. */
function editAndCompare(parser, first, dice) {
  let text = first;
  let document = openFinely(parser, text, dice.pick([1, 8, 40]));
  let valid = 0;
  const step = (edit) => {
    text = applied(text, edit);
    document = document.edit(edit);
    const offset = dice.int(0, text.length);
    const names = allOf(document, offset);
    for (const [{ name, from, to }] of names[2]) assert.equal(text.slice(from, to), name);
    if (document.errors.length) return false;
    assert.deepStrictEqual(names, allOf(openDocument(parser, text), offset), text);
    return ++valid;
  };
  for (let i = 0; i < 8; i++) {
    const edit = randomEdit(dice, text, first);
    const undo = undoing(text, edit);
    if (!step(edit) && dice.int(0, 7)) step(undo);
  }
  return valid;
}

describe.each(LANGUAGES)("%s", (_, parser, templates) => {
  test("a rename is allowed just when it leaves every use with its declaration", () => {
    const counts = { allowed: 0, refused: 0 };
    forSeeds(120, (dice) => {
      const document = openDocument(parser, programOf(templates, dice));
      const options = { ignoreCase: !dice.int(0, 2) };
      const table = nameTableOf(document, options);
      const written = table.declarations.filter(({ implicit }) => !implicit);
      assert.deepEqual(document.errors, []);
      if (!written.length) return;
      const declaration = dice.pick(written);
      const insert = dice.pick([...NAMES, "fresh"]);
      const places = [declaration, ...table.referencesTo(declaration)];
      const renamed = document.edit(...places.map(({ from, to }) => ({ from, to, insert })));
      const [before, after] = [document, renamed].map((each) => meaningsOf(each, options));
      const changed = table.references.find((_, index) => before[index] !== after[index]);
      assert.equal(after.length, before.length);
      assert.equal(table.changedByRename(declaration, insert), changed?.use, document.text);
      counts[changed ? "refused" : "allowed"]++;
    });
    expect(Math.min(counts.allowed, counts.refused)).toBeGreaterThan(10);
  });

  test("each use means the first name that is visible there and fits it", () => {
    forSeeds(50, (dice) => {
      const table = nameTableOf(openDocument(parser, programOf(templates, dice)));
      for (const { use, kinds, declaration } of table.references) {
        const fits = ({ name, kind }) => name === use.name && kinds.includes(kind);
        assert.equal(table.visibleAt(use.from).find(fits), declaration);
      }
    });
  });

  test("names after edits are those of a fresh document", () => {
    let valid = 0;
    forSeeds(
      15,
      (dice) => void (valid += editAndCompare(parser, programOf(templates, dice), dice)),
    );
    expect(valid).toBeGreaterThan(45);
  });
});

test("names after edits of GraphQL are those of a fresh document", () => {
  const text = readFileSync("examples/samples/graphql.graphql", "utf8");
  let valid = 0;
  forSeeds(10, (dice) => void (valid += editAndCompare(graphql, text, dice)));
  expect(valid).toBeGreaterThan(30);
});
