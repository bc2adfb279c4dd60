// Asks a grammar which tokens it has read near an offset, and which literals it would read there.
import type { Draft } from "../../reuse/draft.js";
import { isLeaf } from "../../analysis/table.js";
import type { CoreParser } from "../../core/node.js";
import type { Run } from "../../core/state.js";
import { candidatesOf } from "../../inspect/complete/candidates.js";
import { createEars, type Attempt } from "../../inspect/complete/listen.js";
import { outerEnd, outerStart } from "../../inspect/grammar/offsets.js";
import { ropeCopy, type Viewing } from "../../reuse/draft.js";
import type { Watcher } from "../../reuse/pass.js";
import { runAs } from "../../reuse/run-as.js";

export interface Extent {
  readonly from: number;
  readonly to: number;
}

/** A literal that the grammar would read at some offset. */
export interface Offer {
  readonly text: string;
  /** Whether it opens a `between`. */
  readonly opens: boolean;
  /** The opener of the `between` that it closes, with any space after it. */
  readonly closes: Extent | undefined;
  /** Whether it starts an operator of a `precedence` table. */
  readonly isOperator: boolean;
  /** How many rules are active where it is tried. */
  readonly depth: number;
}

/** What is around the leaf that is running. */
class Surroundings {
  depth = 0;
  /** How many lexemes are skipping their space. */
  inSpace = 0;
  /** How many lexemes have matched. */
  lexemes = 0;
  /** Where the innermost opener and closer started. */
  openingAt = -1;
  closingAt = -1;
  /** Where the innermost operator started. */
  operatorAt = -1;
  opener: Extent | undefined;
  onToken: ((from: number, to: number) => void) | undefined;
}

/** A copy of a grammar, with the means to listen to it. */
export class Listening {
  private around = new Surroundings();
  private readonly ears = createEars();
  private readonly copy: CoreParser;

  constructor(parser: CoreParser) {
    const { ears } = this;
    const copy = ropeCopy(parser, {
      part: (copy, parent, index) => ears.part(this.part(copy, parent, index), parent, index),
      whole: (copy, original) =>
        ears.whole(original.node.kind === "rule" ? this.rule(copy) : copy, original),
    });
    this.copy = ears.top(copy);
  }

  /** What is tried at an offset and missed, in order. */
  offers(draft: Draft, at: number, judge: Judge): Offer[] {
    const offers: Offer[] = [];
    this.listen(draft, at, judge, undefined, (attempt) => {
      if (attempt.start !== at || attempt.end >= 0) return;
      const { openingAt, closingAt, operatorAt, opener, depth } = this.around;
      for (const { literal: text } of candidatesOf(attempt)) {
        if (text)
          offers.push({
            text,
            opens: openingAt === at,
            closes: closingAt === at ? opener : undefined,
            isOperator: operatorAt === at,
            depth,
          });
      }
    });
    return offers;
  }

  /** For each offset in a stretch where a token ended, where the longest such began. */
  tokens(draft: Draft, { from, to }: Extent, judge: Judge): Map<number, number> {
    const starts = new Map<number, number>();
    const note = (start: number, end: number): void => {
      if (end > from && end <= to && start < (starts.get(end) ?? end)) starts.set(end, start);
    };
    this.listen(draft, 0, judge, { from, to, note }, ({ parser, start, end }) => {
      if (isLeaf(parser)) note(start, end);
    });
    return starts;
  }

  private listen(
    draft: Draft,
    from: number,
    judge: Judge,
    stretch: (Extent & { note(start: number, end: number): void }) | undefined,
    hear: (attempt: Attempt) => void,
  ): void {
    const begin = (): Watcher => {
      this.around = new Surroundings();
      this.around.onToken = stretch?.note;
      return {
        watches: (start, _, reach) =>
          stretch ? reach > stretch.from && start < stretch.to : reach >= from,
      };
    };
    const listen = this.ears.listener(() => void judge(draft, { copy: this.copy, begin }));
    listen(undefined, from, (attempt) => void (this.around.inSpace || hear(attempt)), Infinity);
  }

  private rule(copy: CoreParser): CoreParser {
    return runAs(copy, (state, at, keep) => {
      this.around.depth++;
      const value = copy.run(state, at, keep);
      this.around.depth--;
      return value;
    });
  }

  private part(copy: CoreParser, { node }: CoreParser, index: number): CoreParser {
    if (node.kind === "precedence" && index) return runAs(copy, this.marking(copy, "operatorAt"));
    if (node.kind !== "sequence") return copy;
    if (node.lexeme) return runAs(copy, index ? this.space(copy) : this.token(copy));
    if (!node.enclosing) return copy;
    if (index === 0) return runAs(copy, this.opener(copy));
    return runAs(copy, index === 1 ? this.body(copy) : this.marking(copy, "closingAt"));
  }

  /** What a lexeme reads is one token, as a string made of many pieces is, unless it holds lexemes. */
  private token({ run }: CoreParser): Run {
    return (state, at, keep) => {
      const { around } = this;
      const { lexemes } = around;
      const value = run(state, at, keep);
      if (state.end <= at) return value;
      if (around.lexemes++ === lexemes && !around.inSpace)
        around.onToken?.(outerStart(state, at), outerEnd(state, at, state.end));
      return value;
    };
  }

  private space({ run }: CoreParser): Run {
    return (state, at, keep) => {
      this.around.inSpace++;
      const value = run(state, at, keep);
      this.around.inSpace--;
      return value;
    };
  }

  private opener({ run }: CoreParser): Run {
    return (state, at, keep) => {
      const { around } = this;
      const { openingAt } = around;
      const from = (around.openingAt = outerStart(state, at));
      const value = run(state, at, keep);
      around.openingAt = openingAt;
      if (state.end >= 0) around.opener = { from, to: outerEnd(state, at, state.end) };
      return value;
    };
  }

  private body({ run }: CoreParser): Run {
    return (state, at, keep) => {
      const { opener } = this.around;
      const value = run(state, at, keep);
      this.around.opener = opener;
      return value;
    };
  }

  /** Notes where a parser starts, for as long as it runs. */
  private marking({ run }: CoreParser, start: "closingAt" | "operatorAt"): Run {
    return (state, at, keep) => {
      const { around } = this;
      const outer = around[start];
      around[start] = outerStart(state, at);
      const value = run(state, at, keep);
      around[start] = outer;
      return value;
    };
  }
}

/** Runs the grammar on a draft, and lets nothing that a callback throws escape. */
export type Judge = (draft: Draft, viewing: Viewing) => void;
