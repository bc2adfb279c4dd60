import * as P from "pipeparse";
import * as C from "pipeparse/combinators";
import { compile } from "pipeparse/compile";
import { repair } from "pipeparse/editor";
import { asListOfOne, choices, fromChoices } from "pipeparse/values";

const level = fromChoices(["low", "high"]);
const variable = P.variable("");
const same = (value) => value;

const KEEPING = Object.entries({
  store: C.store(variable),
  scoped: C.scoped(variable, same),
  memo: C.memo(),
  recover: C.recover(P.rest(), () => "low"),
  reparse: C.reparse(P.rest()),
  repair: repair(),
  compile: compile(),
  debug: C.debug("level", { log() {} }),
  required: C.required(),
  attempt: C.attempt(),
  commitIfConsumed: C.commitIfConsumed(),
  label: C.label("level"),
  hidden: C.hidden(),
  context: C.context("level"),
  named: C.named("Level"),
  highlight: C.highlight("keyword"),
  scope: C.scope(),
  declares: C.declares("level"),
  refers: C.refers("level"),
  warnUnless: C.warnUnless(() => true, "odd"),
  tryMap: C.tryMap(same),
  tap: C.tap(same),
  text: C.text(),
  mark: C.mark(),
  to: C.to(1),
  asListOfOne: asListOfOne(),
});

test.each(KEEPING)("choices are kept through %s", (_, step) => {
  expect(choices(level.pipe(step))).toEqual(["low", "high"]);
});

test("choices are kept through all of those at once", () => {
  const parser = KEEPING.reduce((inner, [, step]) => inner.pipe(step), level);
  expect(choices(parser)).toEqual(["low", "high"]);
});

test.each(
  Object.entries({
    or: C.or("other"),
    many: C.many(),
    between: C.between("(", ")"),
    chain: C.chain(() => P.rest()),
    dispatch: C.dispatch({ low: P.rest() }),
    precedence: C.precedence([[C.prefix("-", same)]]),
    block: C.block(),
  }),
)("a parser has no choices after %s, which accepts other texts", (_, step) => {
  expect(choices(level.pipe(step))).toBeUndefined();
});
