import fc from "fast-check";
import { expr, rewrite, showCase, type Case, type Grammar, type InputKind } from "../grammar.js";
import { Dice } from "./dice.js";
import { randomGrammar } from "./grammars.js";
import { randomRun } from "./inputs.js";
import { simplerCases } from "./shrink.js";

/** Cases that `make` draws, which shrink by their structure and print as grammars. */
export function casesOf(make: (dice: Dice) => Case): fc.Arbitrary<Case> {
  const wrap = (value: Case) =>
    new fc.Value({ ...value, [fc.toStringMethod]: () => `\n${showCase(value)}\n` }, undefined);
  return new (class extends fc.Arbitrary<Case> {
    generate = (source: fc.Random) => wrap(make(new Dice(source)));
    canShrinkWithoutContext = (_: unknown): _ is Case => false;
    shrink = (value: Case) => fc.stream(simplerCases(value)).map(wrap);
  })();
}

/** A grammar with some runs of it, on valid and broken input. */
export const withRuns = (dice: Dice, grammar: Grammar, count = 6): Case => ({
  grammar,
  runs: dice.list(count, count, () => randomRun(dice, grammar)),
});

/** A grammar in which each of the given ops gives way to its first part. */
export const without = (grammar: Grammar, ops: readonly string[]) =>
  rewrite(grammar, (part) =>
    ops.includes(part.op) ? (part.of[0] ?? expr("succeed", [], { id: part.id })) : part,
  );

/**
 * Random grammars over one kind of input, each with some runs. `"lexed"` reads text through a lexer.
 * A grammar may take exponential time: leave out the runs on which `interpret` gives no verdict.
 */
export function cases(reads: InputKind | "lexed", { omit = [] }: { omit?: string[] } = {}) {
  return casesOf((dice) => withRuns(dice, without(randomGrammar(dice, reads), omit)));
}
