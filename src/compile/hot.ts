import type { CoreParser } from "../core/node.js";
import type { Run } from "../core/state.js";

/** How often a parser runs before it is compiled. */
const HOT = 200;

/** Runs a parser through its closure, until it has run often enough to be worth compiling. */
export function compiledWhenHot(
  parser: CoreParser,
  compile: (parser: CoreParser) => CoreParser,
): Run {
  let { run } = parser;
  let calls = 0;
  return (state, at, keep) => {
    if (calls < HOT && ++calls === HOT) run = compile(parser).run;
    return run(state, at, keep);
  };
}

/** Compiling costs about what this many calls would gain. */
const HOT_WHEN_MADE = 1000;
/** Each one that is compiled makes the next wait longer, in case they are all short-lived. */
const BACK_OFF = 50;
/**
 * Most parsers that are made are used once, and putting those in a `WeakMap` halved the speed. So
 * one in this many joins a few candidates, and is counted only if it comes again while among them.
 */
const PICK_ONE_IN = 32;
const CANDIDATES = 8;

/** Makes a function that swaps a parser from `chain` or `generate` for a compiled one, once it is hot. */
export function hotSwapper(
  compile: (parser: CoreParser) => CoreParser,
): (made: CoreParser) => CoreParser {
  let watched: WeakMap<CoreParser, { calls: number; parser: CoreParser }> | undefined;
  let threshold = HOT_WHEN_MADE;
  const candidates: CoreParser[] = [];
  let picked = 0;
  let dice = 1;
  return (made) => {
    if (!made.node.children.length && made.node.kind !== "rule") return made;
    const entry = watched?.get(made);
    if (entry === undefined) {
      // A plain count could keep step with the grammar, and always miss the same parser.
      dice = (dice * 75) % 65537;
      if (candidates.includes(made))
        (watched ??= new WeakMap()).set(made, { calls: 0, parser: made });
      else if (dice % PICK_ONE_IN === 0) candidates[(picked = (picked + 1) % CANDIDATES)] = made;
      return made;
    }
    if (entry.parser === made && ++entry.calls >= threshold) {
      threshold += BACK_OFF;
      entry.parser = compile(made);
    }
    return entry.parser;
  };
}
