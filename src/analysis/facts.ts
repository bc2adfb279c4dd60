// The questions that every kind of node must answer. `table.ts` holds the answers, and `structure.ts`
// those that copying needs.
import type { Abilities } from "../core/abilities.js";
import type { CoreParser, Node, NameMark } from "../core/node.js";
import type { Failure } from "../core/state.js";
import type { Ranges } from "../regexp/ranges.js";

/** What a parser is to whoever watches a run. */
export type Meaning =
  | { readonly type: "token" | "space" | "lexer" } // the leaves
  | { readonly type: "text" } // its value is all that it matches
  | { readonly type: "rule"; readonly name: string | undefined; readonly isLazy: boolean }
  | { readonly type: "label"; readonly names: readonly string[]; readonly inherited: boolean }
  | { readonly type: "style"; readonly style: string }
  | NameMark
  | { readonly type: "memo" } // its child starts on a trail without notes
  | { readonly type: "dynamic" } // it makes its parts as it runs
  | { readonly type: "other" };

/** All that a parser does before a unit that is not in `starts`. */
export interface Opening {
  readonly starts: Ranges;
  /** What it records, if anything. */
  readonly failure: Failure | undefined;
  /** Whether it succeeds there, consuming nothing. */
  readonly passes: boolean;
  /** How many nested rules it may enter there. */
  readonly depth: number;
}

/** Ways to work an opening out. Each gives `undefined` where a parser may do anything. */
export interface OpeningFinder {
  of(part: CoreParser): Opening | undefined;
  /** Parsers that run in turn for as long as they pass, or for as long as they fail. */
  inTurn(parts: readonly CoreParser[], whilst: "passing" | "failing"): Opening | undefined;
  /** By looking into the rule that is asked about. */
  ofBody(): Opening | undefined;
  /** By running the parser that is asked about. This is right for any kind, but slow. */
  byProbe(): Opening | undefined;
}

/** How many of some parsers in a row, from the first, can all match nothing at one place. */
export type EmptyPrefix = (parsers: readonly CoreParser[]) => number;

export interface Facts<N extends Node> {
  /** A short description, in the words of the public API. */
  title(node: N): string;
  meaning(node: N): Meaning;
  /** All that it may do, given all that its parts may. More from a part never gives less. */
  can(node: N, of: (part: CoreParser) => Abilities): Abilities;
  opening(node: N, find: OpeningFinder): Opening | undefined;
  /** The one part that matches and fails just where it does, if there is one. */
  sole(node: N): CoreParser | undefined;
  /** The parts that it runs at its own offset, and through which a rule must not meet itself. */
  leading(node: N, emptyPrefix: EmptyPrefix): readonly CoreParser[];
  /** For each loop without a bound, the parts of one round, with the one to blame last. */
  rounds(node: N): readonly (readonly CoreParser[])[];
}
