// Behind a lexer, a document agrees with `parse`, and with a document that lexes all its text at once.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { openDocument } from "pipeparse/editor";
import { lexer } from "pipeparse/tokens";
import { sql } from "../../examples/sql/index.js";
import { diagnose } from "../../src/core/diagnostic.js";
import { withFields } from "../../src/core/parser.js";
import { warningsOf } from "../../src/core/trail.js";
import { scannerless } from "../../src/editing/lexed/scannerless.js";
import { OutcomeTree } from "../../src/editing/outcome-tree.js";
import { Rope } from "../../src/editing/rope.js";
import { Snapshot } from "../../src/editing/snapshot.js";
import { Document } from "../../src/editor/document.js";
import { check } from "../properties/settings.js";
import { TOKENS } from "../reference/alphabet.js";
import { Dice } from "../reference/generator/dice.js";
import { randomGrammar } from "../reference/generator/grammars.js";
import { casesOf, without, withRuns } from "../reference/generator/index.js";
import { expr } from "../reference/grammar.js";
import { build, interpret } from "../reference/index.js";
import { templates, TEMPLATES } from "./lexed-support.js";
import { applied, randomEdit, snapshot, undoing } from "./support.js";

const seeds = fc.noShrink(fc.noBias(fc.nat()));

function diceOf(seed) {
  const nextInt = (min, max) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return min + Math.floor((seed / 2 ** 32) * (max - min + 1));
  };
  return new Dice({ nextInt } as never);
}

/** The same grammar, with a step after its lexer that keeps it from being rewritten. */
function lexedWhole(reparse) {
  const [source, parser] = reparse.node.children;
  return withFields(reparse, { children: [source.pipe(C.map((tokens) => tokens)), parser] });
}

/** On just the text before the cursor, a random grammar may show a mistake, or a callback throw. */
function unlessThrown(complete) {
  try {
    return complete();
  } catch {
    return undefined;
  }
}

/** Gives whether the text is valid. */
function checkParsed({ snapshot: known, errors, state }, parser, text, dice) {
  const result = parser.parse(text, { maxErrors: Infinity });
  assert.deepStrictEqual(errors, result.errors ?? []);
  if (errors.length === 1 && state.end < 0)
    assert.deepStrictEqual(diagnose(known.trial()), diagnose(state));
  if (!result.ok) return false;
  assert.deepStrictEqual(warningsOf(state.trail), result.warnings ?? []);
  const [document, whole] = [new Document(known), openDocument(lexedWhole(parser), text)];
  const at = dice.int(0, text.length);
  assert.deepStrictEqual(document.highlights(at, at + 5), whole.highlights(at, at + 5));
  assert.equal(snapshot(document), snapshot(whole));
  const completions = unlessThrown(() => whole.complete(at));
  if (completions)
    assert.deepStrictEqual(document.complete(at), completions, `completions at ${at}`);
  return true;
}

/** Edits a text, and undoes most edits that break it. Gives how many versions were valid. */
function editAtRandom(parser, text, dice, { steps, source = text, isFair = (_) => true }) {
  const outcomes = OutcomeTree.empty(dice.pick([1, 1, 8, 40]));
  let parsed = new Snapshot({ parser }, Rope.of(text, 7), outcomes).parse();
  let valid = 0;
  const step = (edit) => {
    if (!isFair(applied(text, edit))) return true;
    text = applied(text, edit);
    parsed = parsed.snapshot.edited(edit).parse();
    try {
      const ok = checkParsed(parsed, parser, text, dice);
      valid += +ok;
      return ok;
    } catch (error) {
      error.message = `in ${JSON.stringify(text)}: ${error.message}`;
      throw error;
    }
  };
  step({ from: 0, to: 0, insert: "" });
  for (let i = 0; i < steps; i++) {
    const edit = randomEdit(dice, text, source);
    const undo = undoing(text, edit);
    if (!step(edit) && dice.int(0, 5)) step(undo);
  }
  return valid;
}

test.each([
  ["sql", sql, readFileSync("examples/samples/sql.sql", "utf8")],
  ["templates", templates, TEMPLATES.repeat(3)],
])("random edits of %s", (_, parser, text) => {
  expect(scannerless(parser)).not.toBe(parser);
  let valid = 0;
  check(seeds, 15, (seed) => (valid += editAtRandom(parser, text, diceOf(seed), { steps: 12 })));
  expect(valid).toBeGreaterThan(50);
});

/** A lexer with the kinds that random grammars read, and any modes and ways of skipping. */
function randomLexer(dice) {
  const names = ["main", ...["x", "y"].slice(0, dice.int(0, 2))];
  const moving = (match) =>
    dice.weighted([
      [6, () => match],
      [2, () => ({ match, push: dice.pick(names) })],
      [2, () => ({ match, pop: true })],
    ]);
  const rulesOf = (chance) =>
    Object.fromEntries(
      Object.entries(TOKENS)
        .filter(() => dice.chance(chance))
        .map(([kind, { rule }]) => [kind, moving(rule)]),
    );
  const modes = Object.fromEntries(
    names.slice(1).map((name) => [name, { ...rulesOf(85), name: moving(/\s*[a-c]+|\s+/) }]),
  );
  const dropped = { blank: /\s+/, comment: moving(/#[^#]*#/), tail: /(?<=;)0/ };
  const [extra, skip] = dice.pick<[object, unknown]>([
    [{}, /\s+/],
    [{}, P.trivia({ line: "#", block: ["(", ")"] })],
    [{}, P.alt(/\s/, P.seq("(", P.regexp(/[^)]*\)/).pipe(C.required())))],
    [dropped, Object.keys(dropped)],
  ]);
  return lexer({ ...extra, ...rulesOf(100) }, { skip, modes } as never);
}

test("random edits under random grammars and lexers", () => {
  const grammars = casesOf((dice) => {
    const grammar = randomGrammar(dice, "lexed");
    const [tokenize, top] = grammar.start.of;
    const parser = dice.chance(50) ? expr("many", [top], {}) : top;
    // Most are made fit for rewriting. The others must be known for what they are.
    const inner = without({ ...grammar, start: parser }, dice.chance(80) ? ["text", "debug"] : []);
    return withRuns(dice, { ...inner, start: { ...grammar.start, of: [tokenize, inner.start] } });
  });
  let valid = 0;
  let rewritten = 0;
  check(fc.tuple(grammars, seeds), 400, ([{ grammar, runs }, seed]) => {
    const dice = diceOf(seed);
    const { parser } = build(grammar, undefined, randomLexer(dice) as never);
    rewritten += +(scannerless(parser) !== parser);
    // A grammar may take exponential time, have a mistake, or have a callback that throws.
    const isFair = (text) => {
      try {
        return !!interpret(grammar, text.replace(/[#()]/g, " "), {}) && !!parser.parse(text);
      } catch {
        return false;
      }
    };
    const texts = runs.map(({ input }) => input as string);
    const source = texts.join(" (a) #b#\n");
    for (const text of [texts[0], texts[1], source].filter(isFair))
      valid += editAtRandom(parser, text, dice, { steps: 5, source, isFair });
  });
  expect(rewritten).toBeGreaterThan(200);
  expect(valid).toBeGreaterThan(500);
});
