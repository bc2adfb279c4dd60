import { instrumented, rebuilder, type Instruments } from "../analysis/rebuild.js";
import type { Change } from "../analysis/structure.js";
import { diagnose } from "../core/diagnostic.js";
import type { Extent } from "../core/extent.js";
import type { CoreParser } from "../core/node.js";
import type { Diagnostic, TextEdit } from "../core/results.js";
import type { State } from "../core/state.js";
import { remembered } from "../regexp/cache.js";
import { recognise, reusingCopy } from "../reuse/copy.js";
import { findErrors, Reruns } from "../reuse/errors.js";
import { untilSettled } from "../reuse/memo.js";
import { passOf } from "../reuse/pass.js";
import { ParseRecovery } from "../reuse/recovery.js";
import type { Focus } from "./focus.js";
import { windowed } from "./leaves.js";
import { scannerless } from "./lexed/scannerless.js";
import type { OutcomeTree } from "./outcome-tree.js";
import { NOWHERE, RopeInput, type RopeInputOptions } from "./rope-input.js";
import type { Rope } from "./rope.js";
import { withWaiting } from "./waiting.js";

/** A copy of a grammar for passes over a rope. */
export function ropeCopy(parser: CoreParser, instruments?: Instruments, lean = false): CoreParser {
  const copier = instruments ? (change: Change) => instrumented(instruments, change) : rebuilder;
  const copying = { runLeaf: windowed, aroundValued: withWaiting, lean, copier };
  return reusingCopy(scannerless(parser), copying);
}

export const ropeCopyOf = /* @__PURE__ */ remembered(ropeCopy);

/** A grammar, and how it is run. */
export interface Setup extends Pick<RopeInputOptions, "source" | "maxDepth"> {
  readonly parser: CoreParser;
  /** As in `parse`, but that 0 keeps a byte-order mark. */
  readonly start?: number | undefined;
  readonly prefix?: boolean | undefined;
}

/** How to make a pass that somebody looks on at. */
export interface Viewing {
  /** From `ropeCopy`. */
  readonly copy: CoreParser;
  /** Called before each run, with its state. */
  readonly begin: (state: State) => Focus;
}

/** What the grammar makes of a text. */
export interface Parsed {
  /** The same text, with all that was learnt about it. */
  readonly snapshot: Snapshot;
  /** As `parse` gives them. All but the last were recovered from; that too, if `state.end >= 0`. */
  readonly errors: readonly Diagnostic[];
  /** The last run. */
  readonly state: State;
  /** Makes the last run again. */
  view(viewing: Viewing): State;
}

/** A text, with the outcomes that are known to hold for it. It is immutable. */
export class Snapshot {
  readonly setup: Setup;
  readonly text: Rope;
  readonly outcomes: OutcomeTree;
  /** What the last edit put in. */
  private readonly lastEdit: Extent;

  constructor(setup: Setup, text: Rope, outcomes: OutcomeTree, lastEdit = NOWHERE) {
    this.lastEdit = lastEdit;
    this.setup = setup;
    this.text = text;
    this.outcomes = outcomes;
  }

  /** This parses nothing. */
  edited({ from, to, insert }: TextEdit): Snapshot {
    const { setup, text, outcomes } = this;
    return new Snapshot(
      setup,
      text.edited(from, to, insert),
      outcomes.edited(from, to, insert.length),
      { from, to: from + insert.length },
    );
  }

  withOutcomes(outcomes: OutcomeTree): Snapshot {
    return new Snapshot(this.setup, this.text, outcomes, this.lastEdit);
  }

  /** Without what rests on a check that has waited. */
  settled(): Snapshot {
    return this.withOutcomes(this.outcomes.without(this.text.length + 1, Infinity));
  }

  /** Runs the grammar, and again for each error that a `recover` acts on. */
  parse(viewing?: Viewing, options?: RopeInputOptions): Parsed {
    const recovery = new ParseRecovery();
    const reruns = this.reruns(recovery, viewing, options);
    const first = reruns.run();
    const { errors, state } =
      first.end < 0
        ? findErrors(reruns, first, diagnose(first), Infinity)
        : { errors: [], state: first };
    const known = this.withOutcomes(reruns.outcomes);
    const isTooDeep = !viewing && state.end < 0 && state.failure.kind === "limit";
    return known.parsed(recovery, isTooDeep ? this.plainErrors() : errors, state);
  }

  /** A copy takes more stack than its grammar, so only `parse` can say if a text is too deep. */
  private plainErrors(): readonly Diagnostic[] {
    const { parser, ...options } = this.setup;
    const result = parser.parse(this.text.toString(), { ...options, maxErrors: Infinity });
    return result.ok ? [] : result.errors;
  }

  /** The last run of `parse`, for less: this gathers no outcomes, and words no error that it need not. */
  trial(options: RopeInputOptions, viewing?: Viewing): State {
    const recovery = new ParseRecovery();
    const state = this.runOnce(recovery, viewing, options);
    const isLast = state.end >= 0 || !recovery.wasAsked(state);
    return isLast ? state : this.parse(viewing, options).state;
  }

  private reruns(
    recovery: ParseRecovery,
    viewing: Viewing | undefined,
    options: RopeInputOptions | undefined,
  ): Reruns<OutcomeTree> {
    return new Reruns(this.outcomes, recovery, (outcomes) =>
      this.withOutcomes(outcomes).runOnce(recovery, viewing, options),
    );
  }

  /** Apart from `parse`, so that it holds on to nothing of the snapshot before. */
  private parsed(recovery: ParseRecovery, errors: readonly Diagnostic[], state: State): Parsed {
    return {
      snapshot: this,
      errors,
      state,
      view: (viewing) =>
        this.runOnce(recovery, viewing, {
          edited: NOWHERE,
          // In a sound text, no lexer need look for its errors first.
          provisional: passOf(state)!.provisional || (state.end >= 0 && !errors.length),
        }),
    };
  }

  private runOnce(
    recovery: ParseRecovery,
    viewing: Viewing | undefined,
    options?: RopeInputOptions,
  ): State {
    const { parser, source, maxDepth, start, prefix } = this.setup;
    return untilSettled(() => {
      const focusOn = viewing?.begin;
      const reader = new RopeInput(this.text, this.outcomes, {
        source,
        maxDepth,
        focusOn,
        edited: this.lastEdit,
        ...options,
      });
      const { state } = reader.pass;
      state.end = start ?? state.end;
      recovery.enter(state, reader.pass);
      try {
        recognise(viewing?.copy ?? ropeCopyOf(parser), state, prefix);
      } finally {
        reader.close();
      }
      return state;
    });
  }
}
