import { expectationOf, tokenOf } from "../analysis/names.js";
import type { Exit, Interest, Listener, RunEvent } from "../analysis/observer.js";
import { isAside } from "../analysis/roles.js";
import { expectedBy, rejoin } from "../core/failure.js";
import { outerEnd, outerStart } from "../core/inner.js";
import type { Shortlist } from "../core/kinds/choice/predict.js";
import type { CoreParser } from "../core/node.js";
import { HALTED, ITEMS, type State } from "../core/state.js";

/** One run of a leaf or a labelled parser. Offsets are in the outermost input. */
export interface Attempt {
  readonly parser: CoreParser;
  /** The kind of input that it read. */
  readonly kind: number;
  readonly start: number;
  /** -1 if it failed. */
  readonly end: number;
  /** Whether it failed, or has a part that did, so that an error here would list it. */
  readonly missed: boolean;
  /** How it is listed; absent if only a failure would tell. */
  readonly expected: readonly string[] | undefined;
  /** A label that starts at the same place stands in for it. */
  readonly covered: boolean;
  /** The leaves that were tried at its start: itself, or those under the label. */
  readonly leaves: readonly CoreParser[];
}

/**
 * Parses an input and reports the attempts that start from `from` on, until `hear` returns true.
 * Those that no error would list are left out: under `hidden`, `not`, skippers and comments.
 * Errors before `from` are recovered from as usual; the run that gets there is the last.
 * It gives the offset of the last error, if the parse failed before it was stopped.
 * With a `shortlist`, the alternatives that it leaves out are not attempted.
 */
export type Listen = (
  input: unknown,
  from: number,
  hear: (attempt: Attempt) => boolean | void,
  settledAt?: number,
  shortlist?: Shortlist,
) => number | undefined;

/** What an `AttemptListener` needs to hear. A lexer expects any token at all; the parser of the tokens knows which. */
export const ATTEMPTS: Interest = {
  hears: (event) =>
    event.type === "part" ? isAside(event.role) : ["token", "space", "label"].includes(event.type),
  everyAttempt: true,
};

/** Reports the attempts of one run that start from an offset on. */
export class AttemptListener implements Listener {
  readonly shortlist: Shortlist | undefined;
  /** How many asides are running. */
  private muted = 0;
  private misses = 0;
  /** Where the innermost `label` and the innermost `hidden` started. */
  private labelAt = -1;
  private hiddenAt = -1;
  /** The leaves that were tried where the innermost `label` started. */
  private leaves: CoreParser[] = [];
  private readonly from: number;
  private readonly report: (attempt: Attempt) => void;

  constructor(from: number, report: (attempt: Attempt) => void, shortlist?: Shortlist) {
    this.shortlist = shortlist;
    this.from = from;
    this.report = report;
  }

  enter(event: RunEvent, state: State, at: number): Exit | undefined {
    if (event.type === "label") return this.enterLabel(event.parser, event.names, state, at);
    if (event.type !== "part") return this.enterLeaf(event.parser, state, at);
    this.muted++;
    return () => void this.muted--;
  }

  private enterLeaf(parser: CoreParser, state: State, at: number): Exit | undefined {
    const start = outerStart(state, at);
    if (start < this.from) return undefined;
    if (start === this.labelAt && !this.muted) this.leaves.push(parser);
    const { furthest, failure } = state;
    state.furthest = -1;
    return () => {
      const missed = state.end < 0;
      this.misses += +missed;
      const said = missed && state.furthest === at ? expectedBy(state.failure) : undefined;
      rejoin(state, furthest, failure);
      this.tell(state, at, {
        parser,
        start,
        missed,
        expected: said ?? expectationOf(parser),
        leaves: [parser],
      });
    };
  }

  private enterLabel(parser: CoreParser, names: readonly string[], state: State, at: number): Exit {
    const start = outerStart(state, at);
    const { labelAt, hiddenAt, misses, leaves: outerLeaves } = this;
    if (names.length) this.labelAt = start;
    else this.hiddenAt = start;
    const leaves: CoreParser[] = (this.leaves = []);
    return () => {
      this.labelAt = labelAt;
      this.hiddenAt = hiddenAt;
      this.leaves = outerLeaves;
      if (start === labelAt) for (const leaf of leaves) outerLeaves.push(leaf);
      if (start < this.from) return;
      const missed = state.end < 0 || this.misses > misses;
      this.tell(state, at, { parser, start, missed, expected: names, leaves });
    };
  }

  private tell(state: State, at: number, own: Omit<Attempt, "kind" | "end" | "covered">): void {
    const { start } = own;
    if (this.muted || start === this.hiddenAt || state.end === HALTED) return;
    const end = state.end < 0 ? -1 : outerEnd(state, at, state.end);
    // In a document a lexer's token is read straight from the text.
    const kind = tokenOf(own.parser) ? ITEMS : state.kind;
    this.report({ ...own, kind, end, covered: start === this.labelAt });
  }
}

/** Thrown through a run to end it. */
const ENOUGH = "pipeparse: the listener has heard enough";

/**
 * Parses an input with a copy that reports `ATTEMPTS`, and gives the offset of the last error. Each
 * run must get its listener from `begin`.
 */
export type ObservedParse = (
  input: unknown,
  from: number,
  begin: () => Listener,
) => number | undefined;

export function listenWith(parse: ObservedParse): Listen {
  return (input, from, hear, settledAt = from, shortlist) => {
    let settled = false;
    const report = (attempt: Attempt): void => {
      settled ||= attempt.start >= settledAt;
      if (hear(attempt)) throw ENOUGH;
    };
    try {
      return parse(input, from, () => {
        if (settled) throw ENOUGH;
        return new AttemptListener(from, report, shortlist);
      });
    } catch (thrown) {
      if (thrown !== ENOUGH) throw thrown;
      return undefined;
    }
  };
}

/** For text that the user never wrote, and on which a callback may therefore throw. */
export function leniently(listen: Listen): Listen {
  return (...given) => {
    try {
      return listen(...given);
    } catch {
      return undefined;
    }
  };
}
