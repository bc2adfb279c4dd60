// The questions that every kind of node must answer. `table.ts` holds the answers.
import type { Abilities } from "../core/abilities.js";
import type { CoreParser, Node } from "../core/node.js";
import type { Failure } from "../core/state.js";
import type { Ranges } from "../regexp/ranges.js";

/** The parsers that a node runs, by what they are for. */
export interface Parts {
  /** These spell out what it matches. */
  readonly main: readonly CoreParser[];
  /** These read the same input, but no error lists them: a skipper, a comment, a lexer's rules. */
  readonly asides?: readonly CoreParser[];
  /** These read a value, not the input. */
  readonly inner?: readonly CoreParser[];
}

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
  /** Whether the tools take it as one step. */
  readonly leaf: boolean;
  /** A short description, in the words of the public API. */
  title(node: N): string;
  /** For a rule, this makes the body. */
  parts(node: N): Parts;
  /** All that it may do, given all that its parts may. More from a part never gives less. */
  can(node: N, of: (part: CoreParser) => Abilities): Abilities;
  opening(node: N, find: OpeningFinder): Opening | undefined;
  /** The one part that matches and fails just where it does, if there is one. */
  sole(node: N): CoreParser | undefined;
  /** The parts that it runs at its own offset, and through which a rule must not meet itself. */
  leading(node: N, emptyPrefix: EmptyPrefix): readonly CoreParser[];
  /** For each loop without a bound, the parts of one round, with the one to blame last. */
  rounds(node: N): readonly (readonly CoreParser[])[];
  /**
   * Why a stream cannot run it, if it cannot. Inside a `reparse` or a field it is not `direct`, and
   * inside a `reparse` or an `origin` it is `anchored`.
   */
  refusal(node: N, direct: boolean, anchored: boolean): string | undefined;
  /** The fields that a copy needs, so that parts made later are copied too. */
  lateParts(node: N, copy: (part: CoreParser) => CoreParser): Partial<N>;
}
