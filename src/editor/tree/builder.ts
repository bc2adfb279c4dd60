import { listenTo } from "../../analysis/observer.js";
import { diagnose } from "../../core/diagnostic.js";
import type { CoreParser } from "../../core/node.js";
import type { Locator } from "../../core/position.js";
import type { Diagnostic } from "../../core/results.js";
import type { State } from "../../core/state.js";
import type { Rope } from "../../editing/rope.js";
import { remembered } from "../../regexp/cache.js";
import type { Outcome } from "../../reuse/outcome.js";
import type { Mended } from "../repair/fixes.js";
import { leanTreeCopyOf, treeCopyOf, TreeListener, type Range } from "./listener.js";
import { OutlineBuilder } from "./outline.js";
import { realOutline } from "./real-outline.js";
import { isBlank, type Fragment, type Subtree } from "./subtree.js";

/** How much text on each side of a range is read with it, for the questions that come next. */
const AROUND = 512;

/** A tree that is exact in a range. Elsewhere it may have unread stretches. */
export interface Outline {
  readonly root: Subtree;
  readonly range: Range;
}

/** What has been built for each outcome, in any version of any document of a grammar. */
const fragmentsOf = /* @__PURE__ */ remembered((_: CoreParser) => new WeakMap<Outcome, Fragment>());

/**
 * The edges of unread stretches that must be read before an outline is exact in a range. One may begin
 * or end with space, or be nothing else. So it must not be a branch's first or last part, or touch the
 * range by way of space.
 */
function doubtsIn(root: Subtree, [from, to]: Range): number[] {
  const doubts: number[] = [];
  const pending: [Subtree, number][] = root.whole ? [] : [[root, 0]];
  for (const [subtree, start] of pending) {
    let at = start;
    subtree.parts!.forEach((part, index, parts) => {
      const end = at + part.length;
      const spills = (next: Subtree | undefined, from: number): boolean =>
        next ? isBlank(next) && touches(from, from + next.length) : subtree !== root;
      if (part.kind === "unread") {
        if (spills(parts[index - 1], at - (parts[index - 1]?.length ?? 0))) doubts.push(at + 1);
        if (spills(parts[index + 1], end)) doubts.push(end - 1);
      } else if (!part.whole) pending.push([part, at]);
      at = end;
    });
  }
  return doubts;

  function touches(start: number, end: number): boolean {
    return start <= to && from <= end;
  }
}

/** Gives parts of a document's tree, by running the grammar again over those that no version has built. */
export class TreeBuilder {
  readonly mended: Mended;
  /** The real text, whose offsets are taken and given. */
  readonly text: Rope;
  readonly locate: Locator;
  /** Where the error that ended the parse is; -1 if none did. */
  private readonly errorAt: number;
  private last: Outline | undefined;

  constructor(mended: Mended, text: Rope, locate: Locator) {
    const { parsed } = mended;
    this.mended = mended;
    this.text = text;
    this.locate = locate;
    this.errorAt = parsed.state.end < 0 ? diagnose(parsed.state).span.start.offset : -1;
  }

  /**
   * Builds all of the tree now, so that no later question needs a pass. If the stack runs out, the tree
   * ends in an error leaf, and this gives the error, with offsets in the mended text.
   */
  buildAll(): Diagnostic | undefined {
    const { state: last, snapshot } = this.mended.parsed;
    const range: Range = [0, this.text.length];
    // Unless a wrong text stops it, there is no knowing how far this pass gets.
    const isWrong = last.end < 0 && last.failure.kind !== "limit";
    const stopAt = isWrong ? this.errorAt : snapshot.text.length;
    const { root, state } = this.run([range], leanTreeCopyOf(snapshot.setup.parser), stopAt);
    this.last = { range, root };
    return state.end < 0 && state.failure.kind === "limit" ? diagnose(state) : undefined;
  }

  /** An outline that is exact at least from `from` to `to`. */
  over(from: number, to: number): Outline {
    const known = this.known(from, to);
    if (known) return known;
    const range: Range = [from - AROUND, to + AROUND];
    const ranges = [range];
    for (let spread = 0; ; spread = 2 * spread + 1) {
      const { root } = this.run(ranges);
      const doubts = doubtsIn(root, range);
      if (!doubts.length) return (this.last = { range, root });
      // A long run of comments takes several tries, so each reads more.
      for (const at of doubts) ranges.push([at - spread * AROUND, at + spread * AROUND]);
    }
  }

  /** The root, of which only the tokens and comments from `from` to `to` are sure to be exact. That takes just one pass. */
  roughlyOver(from: number, to: number): Subtree {
    const { root } = this.known(from, to) ?? this.run([[from, to]]);
    if (root.whole) this.last = { range: [from, to], root };
    return root;
  }

  private known(from: number, to: number): Outline | undefined {
    const { last } = this;
    return last && (last.root.whole || (last.range[0] <= from && to <= last.range[1]))
      ? last
      : undefined;
  }

  private run(
    ranges: readonly Range[],
    copy = treeCopyOf(this.mended.parsed.snapshot.setup.parser),
    errorAt = this.errorAt,
  ): { root: Subtree; state: State } {
    const { parsed, fixes } = this.mended;
    // What a mend supplies has no place in the real text, so the range takes in all of it.
    const mendedRanges = ranges.map(([from, to]): Range => [
      fixes.mendedOffset(from),
      Math.max(fixes.mendedOffset(to), fixes.mendedOffset(to + 1) - 1),
    ]);
    const { text, setup } = parsed.snapshot;
    for (;;) {
      let listener!: TreeListener;
      const state = parsed.view({
        copy,
        begin: (state) => {
          listenTo(
            state,
            (listener = new TreeListener(mendedRanges, errorAt, fragmentsOf(setup.parser))),
          );
          return listener;
        },
      });
      const builder = new OutlineBuilder(text, listener);
      const root = builder.build(listener.notesOf(state), state.end < 0);
      if (!builder.isStale)
        return { root: fixes.entries.length ? realOutline(root, fixes, this.text) : root, state };
    }
  }
}
