// What the contract promises of recovery, memo and wrappers, checked on the library alone.
import { casesOf, withRuns, without } from "../reference/generator/index.js";
import { randomGrammar } from "../reference/generator/grammars.js";
import { expr, partsOf, rewrite } from "../reference/grammar.js";
import { build, cases, interpret } from "../reference/index.js";
import { assertSame, observe } from "./agreement.js";
import { check } from "./settings.js";

const outcomeOf = (grammar, { input, options }) => observe(build(grammar), input, options).outcome;

/** The runs on which all of the grammars come to a verdict, without left recursion. */
const tame = (runs, ...grammars) =>
  runs.filter(({ input, options }) =>
    grammars.every((grammar) => {
      const reference = interpret(grammar, input, options);
      return reference && !reference.outcome.cycle;
    }),
  );

const recovering = casesOf((dice) => {
  for (;;) {
    const grammar = randomGrammar(dice, dice.pick(["text", "text", "text", "bytes", "lexed"]));
    if (partsOf(grammar).some(({ op }) => op === "recover")) return withRuns(dice, grammar);
  }
});

test("recover changes neither a success nor the first error", () => {
  let recoveries = 0;
  check(recovering, 70, ({ grammar, runs }) => {
    const plain = without(grammar, ["recover"]);
    for (const run of tame(runs, grammar, plain)) {
      const [actual, expected] = [grammar, plain].map((each) => outcomeOf(each, run));
      if (expected.result?.ok !== false)
        assertSame(actual, expected, "recover changed the outcome");
      // Past the first error, a run may well reach a mistake in the grammar.
      else if (actual.result)
        assertSame(actual.result.error, expected.result.error, "recover changed the error");
      if (actual.result && "recovered" in actual.result) recoveries++;
    }
  });
  expect(recoveries).toBeGreaterThan(25);
});

test("errors are plain data, inside the input, in order and within maxErrors", () => {
  let several = 0;
  check(recovering, 70, ({ grammar, runs }) => {
    for (const run of tame(runs, grammar)) {
      const { errors = [], error } = outcomeOf(grammar, run).result ?? {};
      const starts = errors.map(({ span }) => span.start.offset);
      assertSame(error, errors[0], "error is not the first of errors");
      assertSame(JSON.parse(JSON.stringify(errors)), errors, "errors do not survive JSON");
      assertSame(
        starts,
        [...new Set(starts)].sort((a, b) => a - b),
        "errors are out of order",
      );
      expect(errors.length).toBeLessThanOrEqual(run.options.maxErrors ?? 100);
      for (const { start, end } of errors.map(({ span }) => span))
        expect(
          0 <= start.offset && start.offset <= end.offset && end.offset <= run.input.length,
        ).toBe(true);
      if (errors.length > 1) several++;
    }
  });
  expect(several).toBeGreaterThan(5);
});

test("memo, around every part of a grammar, changes no result", () => {
  // Rules are left out: memo gives left recursion a meaning, and needs less depth.
  check(cases("text", { omit: ["rule", "lazy"] }), 70, ({ grammar, runs }) => {
    const memoised = rewrite(grammar, (part) => expr("memo", [part]));
    for (const run of tame(runs, grammar))
      assertSame(outcomeOf(memoised, run), outcomeOf(grammar, run), "memo changed the outcome");
  });
});
