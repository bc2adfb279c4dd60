import type { CoreParser } from "../../core/node.js";
import { samplingOf } from "./kinds.js";

const MAX_HEIGHT = 400;
/** Bounds the rules opened for one answer, in a grammar that unfolds for ever. */
const MAX_OPENED = 100_000;

/**
 * Makes a function that tells how many nested rules a parser needs at least to match anything, or
 * `Infinity`. Always taking the lowest alternative therefore ends.
 */
export function heights(): (parser: CoreParser) => number {
  /** The bounds found so far: a parser's height is above the first and at most the second. */
  const known = new WeakMap<CoreParser, [number, number]>();
  let opened = 0;

  const decide = (parser: CoreParser, rules: number): boolean => {
    const { node } = parser;
    const isRule = node.kind === "rule";
    if (isRule && (!rules || ++opened >= MAX_OPENED)) return false;
    return samplingOf(node).fits(node, (part) => !part || fits(part, isRule ? rules - 1 : rules));
  };

  const fits = (parser: CoreParser, rules: number): boolean => {
    let bounds = known.get(parser);
    if (!bounds) known.set(parser, (bounds = [-1, Infinity]));
    if (rules > bounds[0] && rules < bounds[1]) bounds[+decide(parser, rules)] = rules;
    return rules >= bounds[1];
  };

  return (parser) => {
    opened = 0;
    const from = (known.get(parser)?.[0] ?? -1) + 1;
    for (let rules = from; rules <= MAX_HEIGHT; rules++) if (fits(parser, rules)) return rules;
    return Infinity;
  };
}
