// Both engines replace simple patterns by loops, and choices read patterns to see how they can start.
import { casesOf, withRuns } from "../reference/generator/index.js";
import { numbered } from "../reference/generator/grammars.js";
import { literal, randomChar } from "../reference/generator/leaves.js";
import { randomPattern } from "../reference/generator/patterns.js";
import { expr } from "../reference/grammar.js";
import { assertAgreement } from "./agreement.js";
import { check } from "./settings.js";

const SURROUNDINGS = {
  "on its own": (dice) => randomPattern(dice),
  "between other text": (dice) =>
    expr("seq", [
      literal(randomChar(dice)),
      randomPattern(dice),
      expr("rest", [], { examples: ["", "a", "😀"] }),
    ]),
  "with its value dropped": (dice) =>
    expr("next", [randomPattern(dice), expr("text", [randomPattern(dice)])]),
  "in a repeated choice": (dice) =>
    expr(
      "many",
      [
        expr(
          "alt",
          dice.list(2, 3, () => randomPattern(dice)),
        ),
      ],
      { max: 3 },
    ),
};

test.each(Object.entries(SURROUNDINGS))(
  "a pattern %s matches as the engine says",
  (_, surround) => {
    const verdicts = { true: 0, false: 0, undefined: 0 };
    const drawn = casesOf((dice) =>
      withRuns(dice, numbered({ reads: "text", start: surround(dice), rules: [], shared: [] }), 8),
    );
    check(drawn, 120, (each) => {
      for (const reference of assertAgreement(each)) verdicts[reference?.outcome.result.ok]++;
    });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(120);
    expect(verdicts.undefined).toBeLessThan(verdicts.true / 10);
  },
);
