// Passes over the units that a match cannot start with.
import { unitAt } from "../core/input.js";
import { startTestFor } from "../core/kinds/choice/predict.js";
import { probe } from "../core/kinds/choice/probe.js";
import type { CoreParser } from "../core/node.js";
import { ITEMS, type State } from "../core/state.js";

type StartTest = (unit: number) => boolean;

/** Kept by parser, since a program may search many short texts. */
let tests: WeakMap<CoreParser, StartTest> | undefined;

function cachedTestFor({ run }: CoreParser, sample: State["input"]): StartTest {
  const mayStart = startTestFor(probe(run, sample));
  const known: boolean[] = [];
  return (unit) => (known[unit] ??= mayStart(unit));
}

/** Makes a function that gives the first offset, from a given one, where a match may start. */
export function skipperFor(parser: CoreParser, state: State): (at: number) => number {
  if (state.kind === ITEMS) return (at) => at;
  tests ??= new WeakMap();
  if (!tests.has(parser)) tests.set(parser, cachedTestFor(parser, state.input));
  const mayStart = tests.get(parser)!;
  return (at) => {
    while (at < state.length && !mayStart(unitAt(state, at))) at++;
    return at;
  };
}
