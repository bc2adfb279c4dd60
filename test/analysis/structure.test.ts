// What each child is to a kind, and what a copy of a grammar must know of it.
import { isInner, layersOf, partsOf, roleOf } from "../../src/analysis/roles.js";
import { structureOf } from "../../src/analysis/structure.js";
import { parsersOf } from "../../src/analysis/walk.js";
import { ROWS } from "../core/kinds/rows.js";

/** The outermost parser of a row that is of the row's kind. */
function parserOf(title) {
  const { kind, parser } = ROWS.find((row) => row.title === title);
  return parsersOf(parser).find(({ node }) => node.kind === kind);
}

const FACTS = ["leaf", "isRule", "isOmitted", "needsValue", "checks", "withoutValue", "loop"];

function factsOf(parser) {
  const structure = structureOf(parser.node);
  return FACTS.filter((name) => {
    const fact = structure[name];
    return typeof fact === "function" ? fact(parser.node, parser) : fact;
  }).join(" ");
}

test.each([
  ["literal", "", "leaf"],
  ["pattern", "", "leaf"],
  ["unit", "", "leaf"],
  ["field", "", "leaf"],
  ["primitive", "", "leaf"],
  ["lexer", "aside", "leaf"],
  ["sequence: tuple", "part", ""],
  ["sequence: lexeme", "token space", ""],
  ["sequence: between", "opener body closer", ""],
  ["choice", "part", ""],
  ["longest", "part", ""],
  ["repeat", "part", "loop"],
  ["repeat: bounded", "part", ""],
  ["repeat: fold", "part", "withoutValue loop"],
  ["transform: map", "wrapped", "withoutValue"],
  ["transform: check", "wrapped", "needsValue checks"],
  ["transform: warn", "wrapped", "needsValue checks"],
  ["look", "part", ""],
  ["look: not", "aside", ""],
  ["annotation: label", "wrapped", ""],
  ["commit: required", "wrapped", ""],
  ["rule", "part", "isRule"],
  ["dynamic: chain", "part", "needsValue"],
  ["wrapper: scoped", "wrapped", ""],
  ["wrapper: compile", "wrapped", "isOmitted"],
  ["wrapper: origin", "anchored", ""],
  ["wrapper: repair", "wrapped", "isOmitted"],
  ["memo", "wrapped", "isRule"],
  ["store", "wrapped", "needsValue"],
  ["recover", "wrapped skipper", ""],
  ["reparse", "source value", "needsValue"],
  ["precedence", "operand operator", "withoutValue loop"],
  ["block", "line comment", "loop"],
  ["block: aligned", "line comment", ""],
  ["anyOrder", "part", ""],
  ["balanced", "part aside", "loop"],
  ["counted: take", "part", "needsValue"],
  ["counted: times", "part", "needsValue loop"],
  ["dispatch", "part", "needsValue"],
  ["region: field", "part field", "needsValue"],
  ["region: pointer", "part", "needsValue"],
  ["bitwise", "bits", ""],
  ["ascii", "text", ""],
])("%s", (title, roles, facts) => {
  const parser = parserOf(title);
  const all = partsOf(parser).map((_, index) => roleOf(parser, index));
  expect([...new Set(all)].join(" ")).toBe(roles);
  expect(factsOf(parser)).toBe(facts);
});

test.each([
  ["reparse", true],
  ["ascii", true],
  ["bitwise", true],
  ["region: field", false],
])("the last part of %s reads another input: %s", (title, expected) => {
  const parser = parserOf(title);
  expect(isInner(roleOf(parser, partsOf(parser).length - 1))).toBe(expected);
});

test.each([
  ["reparse", "pattern"],
  ["wrapper: origin", "sequence"],
  ["memo", "sequence"],
  ["rule", "rule"],
])("under the layers of %s, a %s does the reading", (title, kind) => {
  expect(layersOf(parserOf(title)).at(-1).node.kind).toBe(kind);
});
