import { arrayOf } from "../../array-of.js";
import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, type Run } from "../../state.js";
import { DROP_ROUND, emptyRound, KEEP_ROUND, RETRY_ROUND } from "./empty-round.js";
import type { RepeatOptions } from "./repeat.js";

/** Most lists are short, so up to two items an array is made anew at its exact size, a third of the memory. */
function withItem(items: unknown[], item: unknown): unknown[] {
  if (items.length === 0) return arrayOf(item);
  if (items.length === 1) return arrayOf(items[0], item);
  items.push(item);
  return items;
}

function linkSeparated(node: RepeatNode): Run {
  const { min, max, trailing, keepSeparators, skip } = node;
  const item = node.children[0]!.run;
  const separator = node.children[1]!.run;
  return (state, at, keep) => {
    let items: unknown[] = [];
    const separators: unknown[] | undefined = keepSeparators ? [] : undefined;
    // `at` and `trail` are what the list falls back to.
    let { trail } = state;
    /** Where the last item ended, and the round began. The first item may always be empty. */
    let last: number | undefined;
    let before = trail;
    state.end = at;
    let count = 0;
    while (count < max) {
      const value = item(state, state.end, keep);
      const action = state.end === last ? emptyRound(state, node, last, count, before) : KEEP_ROUND;
      if (action === DROP_ROUND || state.end < 0) break;
      if (action === RETRY_ROUND) {
        // The round began with the separator, which may be what the handler acted on.
        separators?.pop();
      } else {
        count = skip ? skip(state, count + 1, max) : count + 1;
        last = at = state.end;
        before = state.trail;
        items = withItem(items, value);
      }
      trail = before;
      if (count === max && !trailing) break;
      const between = separator(state, at, separators !== undefined);
      if (state.end < 0) break;
      separators?.push(between);
      if (trailing) {
        at = state.end;
        trail = state.trail;
      }
    }
    if (state.end < FAILED || count < min) return undefined;
    state.trail = trail;
    state.end = at;
    if (!separators) return items;
    return { items, separators: separators.slice(0, trailing ? count : count - 1) };
  };
}

export function separated(
  item: CoreParser,
  separator: CoreParser,
  options: RepeatOptions,
): CoreParser {
  return define({ kind: "repeat", children: [item, separator], ...options }, linkSeparated);
}
