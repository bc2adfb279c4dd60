// How a parser can end, so that no code is written for an end that cannot come.
import type { CoreParser, Node } from "../core/node.js";
import { patternOf, type Patterns } from "../regexp/facts.js";
import { isAll } from "../regexp/ranges.js";

// Ends other than a success that consumes, as bits.
/** With `FAILED`. */
export const FAILS = 1;
/** With `COMMITTED` or `HALTED`. */
export const STOPS = 2;
/** With a success that consumes nothing. */
export const EMPTY = 4;
const ANY = 7;

export interface Outcomes {
  readonly patterns: Patterns;
  readonly known: Map<CoreParser, number>;
}

export function createOutcomes(patterns: Patterns): Outcomes {
  return { patterns, known: new Map() };
}

/** The ends that a parser may come to. One that is left out is certain not to come. */
export function outcomesOf(outcomes: Outcomes, parser: CoreParser): number {
  let ends = outcomes.known.get(parser);
  if (ends === undefined) outcomes.known.set(parser, (ends = find(outcomes, parser.node)));
  return ends;
}

function find(outcomes: Outcomes, node: Node): number {
  const { children } = node;
  let some = 0;
  let every = ANY;
  for (let i = 0; i < children.length; i++) {
    const ends = outcomesOf(outcomes, children[i]!);
    some |= ends;
    every &= ends;
  }
  switch (node.kind) {
    case "literal":
      return node.text.length ? FAILS : EMPTY;
    case "pattern": {
      const { first, empty } = patternOf(outcomes.patterns, node.regexp);
      return !empty ? FAILS : isAll(first) ? FAILS | EMPTY : EMPTY;
    }
    case "unit":
    case "field":
      return FAILS;
    case "sequence":
      return (some & ~EMPTY) | (every & EMPTY);
    case "choice":
      return (some & ~FAILS) | (every & FAILS);
    case "repeat":
      // An empty round may be a mistake in the grammar, which halts.
      if (node.until || every & EMPTY) return ANY;
      return (some & STOPS) | (node.min ? FAILS | (some & EMPTY) : EMPTY);
    case "transform":
      return node.mode === "check" ? some | FAILS : some;
    case "annotation":
      return some;
    case "commit":
      return some | FAILS | STOPS;
    case "look":
      return some | FAILS | EMPTY;
    default:
      return ANY;
  }
}
