// Runs a copy of a grammar that counts its steps, can list its matches, and can be made to decide otherwise.
import { rebuilder } from "../../../analysis/rebuild.js";
import { createState, execute } from "../../../core/execute.js";
import { outerEnd, outerStart } from "../../../core/inner.js";
import { wrapper } from "../../../core/kinds/wrapper.js";
import type { CoreParser } from "../../../core/node.js";
import { withFields } from "../../../core/parser.js";
import { HALTED, type Input, type Run } from "../../../core/state.js";

/** What a choice or a loop is to do at an offset: take the alternative at `pick`, or stop after that many rounds. */
export interface Decision {
  readonly parser: CoreParser;
  readonly at: number;
  readonly pick: number;
}

/** A match of a rule, a choice, a loop or a sequence. `from` and `to` are in the outermost input. */
export interface Match {
  readonly parser: CoreParser;
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

export interface Verdict {
  /** A run is `unknown` if it is halted, throws or takes too many steps. */
  readonly outcome: "accepted" | "refused" | "unknown";
  readonly steps: number;
  /** Those that were taken back too, each after the ones inside it. */
  readonly matches: readonly Match[];
}

export const MAX_STEPS_IN_A_RUN = 200_000;
const MAX_STEPS = 12_000_000;
const MAX_DEPTH = 400;
const WATCHED = ["rule", "choice", "longest", "repeat", "sequence"];

function runOfDecision(copy: CoreParser, pick: number): Run {
  const { node } = copy;
  return (node.kind === "choice" ? node.children[pick]! : withFields(copy, { max: pick })).run;
}

export class Trials {
  private total = 0;
  private steps = 0;
  private matches: Match[] = [];
  private decisions = new Map<CoreParser, Decision[]>();
  private readonly copy: CoreParser;

  constructor(private readonly root: CoreParser) {
    this.copy = this.copyWith((copy) => copy);
  }

  /** Whether the search has had all its time. */
  get isSpent(): boolean {
    return this.total > MAX_STEPS;
  }

  run(input: Input, decisions: readonly Decision[] = [], copy = this.copy): Verdict {
    this.steps = 0;
    this.matches = [];
    this.decisions = new Map();
    for (const each of decisions)
      this.decisions.set(each.parser, [...(this.decisions.get(each.parser) ?? []), each]);
    const state = createState(input, { maxDepth: MAX_DEPTH });
    try {
      execute(copy, state);
    } catch {
      // A callback may well throw on input that nobody meant.
      state.end = HALTED;
    }
    this.total += this.steps;
    const outcome = state.end >= 0 ? "accepted" : state.end === HALTED ? "unknown" : "refused";
    return { outcome, steps: this.steps, matches: this.matches };
  }

  /** A copy of the grammar to run, with each parser passed through `change`. */
  copyWith(change: (copy: CoreParser, original: CoreParser) => CoreParser): CoreParser {
    return rebuilder((copy, original) => {
      const changed = change(copy, original);
      return WATCHED.includes(original.node.kind) ? this.watched(changed, original) : changed;
    })(this.root);
  }

  private watched(copy: CoreParser, parser: CoreParser): CoreParser {
    return wrapper(copy, { name: "lint" }, (run) => (state, at, keep) => {
      if (++this.steps > MAX_STEPS_IN_A_RUN) return void (state.end = HALTED);
      const decision = this.decisions.get(parser)?.find((each) => each.at === at);
      const value = (decision ? runOfDecision(copy, decision.pick) : run)(state, at, keep);
      if (state.end >= 0) {
        const [from, to] = [outerStart(state, at), outerEnd(state, at, state.end)];
        this.matches.push({ parser, at, from, to });
      }
      return value;
    });
  }
}
