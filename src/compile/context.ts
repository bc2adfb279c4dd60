import type { AbilitiesOf } from "../analysis/abilities.js";
import type { GuardOf } from "../analysis/openings.js";
import type { AsciiNode } from "../binary/ascii/ascii.js";
import type { CoreParser } from "../core/node.js";
import type { Ranges } from "../regexp/ranges.js";
import type { Code } from "./code.js";
import type { Layout } from "./layout.js";
import type { Names } from "./names.js";
import type { SlotPlan } from "./slots.js";

/**
 * What an emitter works with. Generated code has `state`, `input`, `length` and the offset `at`.
 * A parser's code moves `at` past what it reads. Or it sets `at` to a failure code and breaks to
 * the `fail` label of its target.
 */
export interface Context {
  readonly code: Code;
  readonly program: Program;
  /** Writes the code for a parser, inline or as a call. */
  emit(parser: CoreParser, target: Target): void;
}

export interface Target {
  /** The variable that gets the value; absent where nobody reads it. */
  readonly value: string | undefined;
  readonly fail: string;
  /** Present if the unit at `at` has been read already. Pass it on only to a part that runs first. */
  readonly next: Next | undefined;
}

export interface Next {
  /** The variable that holds the unit, or -1 at the end. */
  readonly name: string;
  /** What it is known to be one of. */
  readonly among: Ranges | undefined;
}

/** What is known of a grammar before its code is written. */
export interface Study {
  /** `TEXT`, `BYTES` or `ITEMS`. */
  readonly kind: number;
  /** Whether the code must tell the monitor when it meets the end. */
  readonly streaming: boolean;
  readonly layout: Layout;
  readonly guardOf: GuardOf;
  readonly can: AbilitiesOf;
  /** Whether anything may set a variable. If not, no code saves or restores them. */
  readonly hasVariables: boolean;
  /** The variables that are kept off the trail. */
  readonly slots: SlotPlan | undefined;
}

/** What the functions of one routine share. */
export interface Program extends Study {
  readonly names: Names;
  /** Whether it is written by `precompile`, and so cannot have more code written as it runs. */
  readonly isAhead: boolean;
  /** Set while parsers of text are written to read bytes: the `ascii` that they are in. */
  readonly ascii?: CoreParser<AsciiNode>;
  /** Adds a function `(state, at)` with the given body, and gives its name. */
  addFunction(word: string, body: (context: Context) => void): string;
  /** The name of the function that runs a parser, like a `Run` whose `keep` is fixed. */
  functionOf(parser: CoreParser, keep: boolean): string;
  /** Builds something once for each key, such as a parser, however often its code is written. */
  once(key: object, build: () => string): string;
  /** The name of a part as a compiled grammar of its own, such as one for other input. */
  apart(part: CoreParser): string;
}
