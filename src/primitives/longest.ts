import { failAt, forgetUpTo, record } from "../core/failure.js";
import { predictor } from "../core/kinds/choice/predict.js";
import type { CoreParser, NodeBase } from "../core/node.js";
import { define } from "../core/parser.js";
import { FAILED, type Run } from "../core/state.js";
import { toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, OneKind, Parser, ValueOf } from "../core/types.js";

/** Runs all its children from one place, and goes on as the one that read most. */
export interface LongestNode extends NodeBase {
  readonly kind: "longest";
}

declare module "../core/node.js" {
  interface Kinds {
    longest: LongestNode;
  }
}

function linkLongest({ children }: LongestNode): Run {
  const planAt = predictor(children);
  return (state, at, keep) => {
    const before = state.trail;
    let best: unknown;
    let bestEnd = FAILED;
    let bestTrail = before;
    let plan = planAt(state, at);
    for (let tried = 0; plan.run !== undefined; plan = plan.next!) {
      if (plan.index > tried) record(state, at, plan.skipped);
      tried = plan.index + 1;
      const { furthest, failure } = state;
      const value = plan.run(state, at, keep);
      const { end } = state;
      if (end < FAILED) return undefined;
      // A later one may commit before `end`, where this one need not have recorded all it expected.
      if (end > at) forgetUpTo(state, end - 1, furthest, failure);
      if (end > bestEnd) [best, bestEnd, bestTrail] = [value, end, state.trail];
      state.trail = before;
    }
    if (bestEnd === FAILED) return failAt(state, at, plan.skipped);
    if (bestEnd === at && plan.skipped.size) record(state, at, plan.skipped);
    state.end = bestEnd;
    state.trail = bestTrail;
    return best;
  };
}

export function longestOf(children: readonly CoreParser[]): CoreParser {
  return define<LongestNode>({ kind: "longest", children }, linkLongest);
}

/**
 * Yields the value of the alternative that reads most, or on a tie of the first. It tries them all,
 * as the `/` of ABNF means.
 *
 * @example
 * longest(integer(), decimal()).parseOrThrow("1.5"); // => 1.5
 */
export function longest<const Options extends readonly AnyParserLike[]>(
  ...parsers: Options & OneKind<InputOf<Options[number]>>
): Parser<ValueOf<Options[number]>, InputOf<Options[number]>> {
  return longestOf(parsers.map(toParser));
}
