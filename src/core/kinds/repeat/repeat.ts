import { showArgument } from "../../arguments.js";
import { arrayOf } from "../../array-of.js";
import { GrammarError } from "../../errors.js";
import { guardEffect } from "../../failure.js";
import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, type Run } from "../../state.js";
import { DROP_ROUND, emptyRound, RETRY_ROUND } from "./empty-round.js";

export type RepeatOptions = Omit<RepeatNode, "kind" | "children">;

/** Checks the bounds of a repetition, and fills in their defaults. */
export function bounds(caller: string, min = 0, max = Infinity): { min: number; max: number } {
  if (min >= 0 && min <= max && min % 1 === 0 && (max % 1 === 0 || max === Infinity))
    return { min, max };
  throw new GrammarError(
    `${caller} needs whole numbers with 0 <= min <= max, but got min ${showArgument(min)} and max ${showArgument(max)}`,
  );
}

function linkRepeat(node: RepeatNode): Run {
  const { min, max, fold, skip } = node;
  const item = node.children[0]!.run;
  return (state, at, keep) => {
    if (fold) guardEffect(state);
    let total = fold?.initial();
    const items = keep && !fold ? arrayOf() : undefined;
    let { trail } = state;
    for (let count = 0; count < max;) {
      const value = item(state, at, keep || fold !== undefined);
      if (state.end === at) {
        const action = emptyRound(state, node, at, count, trail);
        if (action === RETRY_ROUND) continue;
        if (state.end < 0) return undefined;
        if (action === DROP_ROUND) break;
      } else if (state.end < 0) {
        if (state.end !== FAILED || count < min) return undefined;
        break;
      }
      count = skip ? skip(state, count + 1, max) : count + 1;
      at = state.end;
      trail = state.trail;
      if (fold) total = fold.step(total as never, value as never);
      else items?.push(value);
    }
    state.trail = trail;
    state.end = at;
    return fold ? total : items;
  };
}

export function repeat(item: CoreParser, options: RepeatOptions): CoreParser {
  return define({ kind: "repeat", children: [item], ...options }, linkRepeat);
}
