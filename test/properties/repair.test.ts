import { compile } from "pipeparse/compile";
import { repair } from "pipeparse/editor";
import { randomGrammar } from "../reference/generator/grammars.js";
import { casesOf, withRuns, without } from "../reference/generator/index.js";
import { partsOf } from "../reference/grammar.js";
import { build, interpret } from "../reference/index.js";
import { withFixes } from "../support/fixes.js";
import { assertSame, observe } from "./agreement.js";
import { check } from "./settings.js";

/** These put an offset in a value, and a recovered value has those of the real input. */
const PLACED = /^(mapSpan|mapOffsets|mark|node|position|custom|tokenize|warnUnless)$/;

const cases = casesOf((dice) => {
  const drawn = randomGrammar(dice, dice.pick(["text", "text", "text", "lexed"]));
  return withRuns(dice, without(drawn, ["recover"]));
});

test("repair keeps its contract on random grammars", () => {
  const counts = { broken: 0, recovered: 0, several: 0, compared: 0 };
  check(cases, 120, ({ grammar, runs }) => {
    const plain = build(grammar);
    const repairing = { ...plain, parser: plain.parser.pipe(repair()) };
    const compiled = { ...plain, parser: plain.parser.pipe(compile(), repair()) };
    const hasPlaces = partsOf(grammar).some(({ op, group }) => PLACED.test(op) || group === true);
    for (const { input, options: given } of runs.slice(0, 4)) {
      const options = { ...given, maxErrors: 1000 };
      const expected = interpret(grammar, input, options)?.outcome.result;
      if (!expected) continue;
      const before = observe(plain, input, options).outcome.result;
      const { result, thrown } = observe(repairing, input, options).outcome;
      assertSame(thrown, undefined, "repair threw");
      assertSame(observe(compiled, input, options).outcome.result, result, "the engines differ");
      if (before.ok) {
        assertSame(result, before, "repair changed a success");
        continue;
      }
      counts.broken++;
      const { fix: _fix, related: _related, hole: _hole, ...first } = result.error;
      assertSame(first, before.error, "repair changed the first error");
      const fixed = withFixes(input, result.errors);
      if (!("recovered" in result)) continue;
      counts.recovered++;
      if (result.errors.length > 1) counts.several++;
      assertSame(
        result.errors.filter(({ fix }) => !fix),
        [],
        "an error has no fix",
      );
      if (
        hasPlaces &&
        partsOf(grammar).some(({ op }) => /must|tryMap|chain|counted|throwing/.test(op))
      )
        continue;
      const after = observe(plain, fixed, options).outcome.result;
      assertSame(after?.ok, true, `the fixed text ${JSON.stringify(fixed)} is refused`);
      if (hasPlaces) continue;
      counts.compared++;
      assertSame(result.recovered, after.value, "recovered is not the value of the fixed text");
    }
  });
  expect(counts.recovered).toBeGreaterThan(counts.broken / 3);
  expect(Math.min(counts.several, counts.compared / 10)).toBeGreaterThan(0);
});
