// Generated code keeps stored variables apart from the closures', where a grammar allows it.
import { randomGrammar } from "../reference/generator/grammars.js";
import { casesOf, withRuns, without } from "../reference/generator/index.js";
import { leaf } from "../reference/generator/leaves.js";
import { expr, rewrite, VARIABLES } from "../reference/grammar.js";
import { assertAgreement } from "./agreement.js";
import { check } from "./settings.js";

const ONLY_CLOSURES = "set update scoped chain generate memo recover reparse".split(" ");

const get = (variable) => expr("get", [], { variable });

/** A random grammar in which many leaves are followed by a store or a read of a variable. */
function withManyStores(dice, omit) {
  const variable = () => dice.int(0, VARIABLES - 1);
  const number = () =>
    dice.chance(90)
      ? leaf("uint", [[0], [1], [2], [3]], { bits: 8 })
      : expr("succeed", [], { value: dice.int(0, 2) });
  const access = () =>
    dice.chance(60) ? expr("store", [number()], { variable: variable() }) : get(variable());
  // Not inside `ascii`, which reads text, nor where the parent takes the value as a count.
  const grammar = rewrite(without(randomGrammar(dice, "bytes"), omit), (part) =>
    ["byte", "bytes"].includes(part.op) && dice.chance(70)
      ? expr("seq", dice.chance(50) ? [part, access()] : [access(), part])
      : part,
  );
  return { ...grammar, start: expr("seq", [grammar.start, get(0), get(1)]) };
}

test.each([
  ["nothing else uses them", ONLY_CLOSURES],
  ["closures use them too", []],
])("the engines agree on stored variables where %s", (_, omit) => {
  const drawn = casesOf((dice) => withRuns(dice, withManyStores(dice, omit)));
  check(drawn, omit.length ? 400 : 100, assertAgreement);
});
