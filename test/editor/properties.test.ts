import assert from "node:assert";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { graphql } from "../../examples/graphql/index.js";
import { json } from "../../examples/json.js";
import { script } from "../../examples/script/index.js";
import { sql } from "../../examples/sql/index.js";
import { toml } from "../../examples/toml/index.js";
import { check } from "../properties/settings.js";
import { Dice } from "../reference/generator/dice.js";
import { randomGrammar } from "../reference/generator/grammars.js";
import { casesOf, withRuns } from "../reference/generator/index.js";
import { expr } from "../reference/grammar.js";
import { build, interpret } from "../reference/index.js";
import { applied, checkDocument, openFinely, randomEdit, snapshot, undoing } from "./support.js";

const diceOf = (seed) => {
  let state = seed >>> 0;
  const nextInt = (min, max) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return min + Math.floor((state / 2 ** 32) * (max - min + 1));
  };
  return new Dice({ nextInt });
};

/** Edits a document, and undoes most edits that break it. Gives how many versions were valid. */
function editAtRandom(parser, first, dice, { grain, steps, source = first, isFair = () => true }) {
  let text = first;
  let document = openFinely(parser, text, grain);
  let valid = 0;
  const versions = [];
  const step = (edit) => {
    if (!isFair(applied(text, edit))) return true;
    text = applied(text, edit);
    document = document.edit(edit);
    const ok = checkDocument(document, parser, text, dice.int(0, text.length));
    versions.push([document, snapshot(document)]);
    valid += +ok;
    return ok;
  };
  for (let i = 0; i < steps; i++) {
    const edit = randomEdit(dice, text, source);
    const undo = undoing(text, edit);
    if (!step(edit) && dice.int(0, 5)) step(undo);
  }
  for (const [old, before] of versions) assert.equal(snapshot(old), before);
  return valid;
}

const sample = (name) => readFileSync(`examples/samples/${name}`, "utf8");

test.each([
  ["json", json, `[${Array(3).fill(sample("json.json"))}]`],
  ["toml", toml, sample("toml.toml")],
  ["script", script, sample("script.script").repeat(2)],
  ["sql", sql, "SELECT a, f(1) -- b\nFROM t WHERE c < 'd';"],
  ["graphql", graphql, sample("graphql.graphql")],
])("random edits of %s", (_, parser, text) => {
  let valid = 0;
  check(fc.tuple(fc.nat(), fc.constantFrom(1, 8, 40)), 6, ([seed, grain]) => {
    valid += editAtRandom(parser, text, diceOf(seed), { grain, steps: 10 });
  });
  expect(valid).toBeGreaterThan(10);
});

test("random edits under random grammars", () => {
  const grammars = casesOf((dice) =>
    withRuns(dice, randomGrammar(dice, dice.pick(["text", "text", "text", "lexed"]))),
  );
  let valid = 0;
  check(fc.tuple(grammars, fc.nat(), fc.boolean()), 75, ([{ grammar, runs }, seed, repeats]) => {
    const start = repeats ? expr("many", [grammar.start], {}) : grammar.start;
    const whole = { ...grammar, start };
    const { parser } = build(whole);
    // A grammar may take exponential time, have a mistake, or have a callback that throws.
    const isFair = (text) => !!interpret(whole, text, {})?.outcome.result;
    const texts = runs.map(({ input }) => input);
    const source = texts.join("");
    for (const text of (repeats ? [source, texts[0].repeat(4)] : texts.slice(0, 2)).filter(isFair))
      valid += editAtRandom(parser, text, diceOf(seed), { grain: 1, steps: 6, source, isFair });
  });
  expect(valid).toBeGreaterThan(100);
});
