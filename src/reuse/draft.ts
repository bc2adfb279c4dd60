import { isLeaf } from "../analysis/table.js";
import { diagnose } from "../core/diagnostic.js";
import type { CoreParser } from "../core/node.js";
import type { Diagnostic, TextEdit } from "../core/results.js";
import type { State } from "../core/state.js";
import { remembered } from "../regexp/cache.js";
import { reusingCopy, type Instruments } from "./copy.js";
import { findErrors, Reruns } from "./errors.js";
import { windowed } from "./leaves.js";
import { untilSettled } from "./memo.js";
import type { Memory } from "./memory.js";
import type { Watcher } from "./pass.js";
import { PAST_HORIZON, Reader, type ReaderOptions } from "./reader.js";
import { ParseRecovery, recognise } from "./recovery.js";
import type { Rope } from "./rope.js";

/** A copy of a grammar for passes over a rope. */
export function ropeCopy(parser: CoreParser, { part, whole }: Instruments = {}): CoreParser {
  return reusingCopy(parser, {
    ...(part && { part }),
    whole(copy, original) {
      const own = isLeaf(original) ? windowed(copy) : copy;
      return whole ? whole(own, original) : own;
    },
  });
}

export const ropeCopyOf = /* @__PURE__ */ remembered(ropeCopy);

/** A grammar, and how it is run. */
export interface Setting extends Pick<ReaderOptions, "source" | "maxDepth"> {
  readonly parser: CoreParser;
  /** As in `parse`, but that 0 keeps a byte-order mark. */
  readonly start?: number | undefined;
  readonly prefix?: boolean | undefined;
}

/** How to make a pass that somebody looks on at. */
export interface Viewing {
  /** From `ropeCopy`. */
  readonly copy: CoreParser;
  /** Called before each run. */
  begin(): Watcher;
}

/** What the grammar makes of a text. */
export interface Verdict {
  /** The same text, with all that was learnt about it. */
  readonly draft: Draft;
  /** As `parse` gives them. All but the last were recovered from; that too, if `state.end >= 0`. */
  readonly errors: readonly Diagnostic[];
  /** The last run. */
  readonly state: State;
  /** Makes the last run again. */
  view(viewing: Viewing): State;
}

/** A text, with the outcomes that are known to hold for it. It is immutable. */
export class Draft {
  readonly setting: Setting;
  readonly text: Rope;
  readonly memory: Memory;

  constructor(setting: Setting, text: Rope, memory: Memory) {
    this.setting = setting;
    this.text = text;
    this.memory = memory;
  }

  /** This parses nothing. */
  edited({ from, to, insert }: TextEdit): Draft {
    const { setting, text, memory } = this;
    return new Draft(
      setting,
      text.edited(from, to, insert),
      memory.edited(from, to, insert.length),
    );
  }

  /** Runs the grammar, and again for each error that a `recover` acts on. */
  judge(viewing?: Viewing): Verdict {
    const recovery = new ParseRecovery();
    const reruns = this.reruns(recovery, viewing);
    const first = reruns.run();
    const { errors, state } =
      first.end < 0
        ? findErrors(reruns, first, diagnose(first), Infinity)
        : { errors: [], state: first };
    const judged = new Draft(this.setting, this.text, reruns.memory);
    const isTooDeep = !viewing && state.end < 0 && state.failure.kind === "limit";
    return judged.verdict(recovery, isTooDeep ? this.plainErrors() : errors, state);
  }

  /** A copy takes more stack than its grammar, so only `parse` can say if a text is too deep. */
  private plainErrors(): readonly Diagnostic[] {
    const { parser, ...options } = this.setting;
    const result = parser.parse(this.text.toString(), { ...options, maxErrors: Infinity });
    return result.ok ? [] : result.errors;
  }

  /**
   * The last run of a quick `judge`, which keeps nothing and words no error that it need not. It
   * gives nothing if the parse gets to `horizon`.
   */
  trial(horizon?: number): State | undefined {
    const recovery = new ParseRecovery();
    const viewing = {
      copy: ropeCopyOf(this.setting.parser),
      begin: () => ({ watches: () => false }),
    };
    const reruns = this.reruns(recovery, viewing, horizon);
    try {
      const first = reruns.run();
      if (first.end >= 0 || !recovery.wasAsked(first)) return first;
      return findErrors(reruns, first, diagnose(first), Infinity).state;
    } catch (thrown) {
      if (thrown !== PAST_HORIZON) throw thrown;
      return undefined;
    }
  }

  private reruns(recovery: ParseRecovery, viewing: Viewing | undefined, horizon?: number): Reruns {
    return new Reruns(this.memory, recovery, (memory) =>
      new Draft(this.setting, this.text, memory).runOnce(recovery, viewing, horizon),
    );
  }

  /** Apart from `judge`, so that it holds on to nothing of the draft before. */
  private verdict(recovery: ParseRecovery, errors: readonly Diagnostic[], state: State): Verdict {
    return { draft: this, errors, state, view: (viewing) => this.runOnce(recovery, viewing) };
  }

  private runOnce(recovery: ParseRecovery, viewing: Viewing | undefined, horizon?: number): State {
    const { parser, source, maxDepth, start, prefix } = this.setting;
    return untilSettled(() => {
      const watcher = viewing?.begin();
      const reader = new Reader(this.text, this.memory, { source, maxDepth, watcher, horizon });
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
