import { expect, test } from "@jest/globals";
import { abort, charWhere, digit, fail, lazy, seq, string, succeed } from "pipeparse";
import { byte } from "pipeparse/binary";
import { label, many, map, optional, required, skip } from "pipeparse/combinators";
import { predictor } from "../../../src/core/kinds/choice/predict.js";
import { createState } from "../../../src/core/execute.js";
import { expectedBy } from "../../../src/core/failure.js";
import { PROBE_DEPTH } from "../../../src/core/state.js";

/** The indexes of the parsers that a plan runs, and what those that it skips expected. */
function read(plan) {
  const entries = [plan];
  while (plan.run) entries.push((plan = plan.next));
  return {
    runs: entries.slice(0, -1).map(({ index }) => index),
    skipped: entries.flatMap(({ skipped }) => expectedBy(skipped)).sort(),
  };
}

function warmPlan(parsers, input, options = {}) {
  const planAt = predictor(parsers);
  const state = createState(input, options);
  expect(read(planAt(state, 0)).runs).toEqual(parsers.map((_, index) => index));
  expect(planAt(state, 0)).toBe(planAt(state, 0));
  return read(planAt(state, 0));
}

const options = [string("ab"), digit(), string("ac"), lazy(() => "ÿ")];

test("a warm plan has only the parsers that can start with the unit", () => {
  expect(warmPlan(options, "a")).toEqual({ runs: [0, 2], skipped: ['"ÿ"', "digit"] });
  expect(warmPlan(options, "7").runs).toEqual([1]);
  expect(warmPlan(options, "ÿ", { maxDepth: PROBE_DEPTH }).runs).toEqual([3]);
  expect(warmPlan([byte(0), byte(1)], Uint8Array.of(1)).runs).toEqual([1]);
});

test("nothing is skipped at the end, past Latin-1, near the depth limit or in an array", () => {
  const all = { runs: [0, 1, 2, 3], skipped: [] };
  expect(warmPlan(options, "")).toEqual(all);
  expect(warmPlan(options, "Ā")).toEqual(all);
  expect(warmPlan(options, "a", { maxDepth: PROBE_DEPTH - 1 })).toEqual(all);
  expect(warmPlan([fail("a"), fail("b")], [1]).runs).toEqual([0, 1]);
});

test("a parser is known by all that it tries first", () => {
  const signed = seq(string("-").pipe(optional()), digit(), "x").pipe(map(String), label("n"));
  expect([..."-1x"].map((char) => warmPlan([signed], char))).toEqual([
    { runs: [0], skipped: [] },
    { runs: [0], skipped: [] },
    { runs: [], skipped: ["n"] },
  ]);
});

test.each(
  Object.entries({
    "matches nothing": digit().pipe(many()),
    commits: digit().pipe(required()),
    aborts: abort("no"),
    "calls back first": succeed(0).pipe(map(String), skip("a")),
    "has a test": charWhere(() => false, "none"),
    "is broken": lazy(() => undefined),
  }),
)("a parser that %s is never skipped", (_, parser) => {
  expect(warmPlan([parser], "x").runs).toEqual([0]);
});
