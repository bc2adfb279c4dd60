// How a parser can end, so that no code is written for an end that cannot come.
import type { Kernel, Node } from "../../core/node.js";
import type { Patterns } from "./patterns.js";
import { isAll } from "./ranges.js";

// Ends other than a success that consumes, as bits.
/** With `FAILED`. */
export const FAILS = 1;
/** With `COMMITTED` or `HALTED`. */
export const STOPS = 2;
/** With a success that consumes nothing. */
export const EMPTY = 4;
const ANY = 7;

export class Outcomes {
  private readonly known = new Map<Kernel, number>();
  private readonly patterns: Patterns;

  constructor(patterns: Patterns) {
    this.patterns = patterns;
  }

  /** The ends that a parser may come to. One that is left out is certain not to come. */
  of(parser: Kernel): number {
    let outcomes = this.known.get(parser);
    if (outcomes === undefined) this.known.set(parser, (outcomes = this.find(parser.node)));
    return outcomes;
  }

  private find(node: Node): number {
    const { children } = node;
    let some = 0;
    let every = ANY;
    for (let i = 0; i < children.length; i++) {
      const outcomes = this.of(children[i]!);
      some |= outcomes;
      every &= outcomes;
    }
    switch (node.kind) {
      case "literal":
        return node.text.length ? FAILS : EMPTY;
      case "pattern": {
        const { first, empty } = this.patterns.of(node.regexp);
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
}
