import { arrayOf } from "../../array-of.js";
import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, type Run } from "../../state.js";
import { DROP_ROUND, emptyRound, KEEP_ROUND, RETRY_ROUND } from "./empty-round.js";
import type { RepeatOptions } from "./repeat.js";

/** Most lists are short, so up to two items an array is made anew at its exact size. */
function withItem(items: unknown[], item: unknown): unknown[] {
  if (items.length === 0) return arrayOf(item);
  if (items.length === 1) return arrayOf(items[0], item);
  items.push(item);
  return items;
}

function linkSeparated(node: RepeatNode): Run {
  const { min, max, trailing, keepSeparators } = node;
  const item = node.children[0]!.run;
  const separator = node.children[1]!.run;
  return (state, at, keep) => {
    let items: unknown[] = [];
    const separators: unknown[] | undefined = keepSeparators ? [] : undefined;
    // `at` and `variables` are what the list falls back to.
    let { variables } = state;
    /** Where the last item ended, and the round began. The first item may always be empty. */
    let last: number | undefined;
    let before = variables;
    state.end = at;
    while (items.length < max) {
      const value = item(state, state.end, keep);
      const action =
        state.end === last ? emptyRound(state, node, last, items.length, before) : KEEP_ROUND;
      if (action === DROP_ROUND || state.end < 0) break;
      if (action === RETRY_ROUND) {
        // The round began with the separator, which may be what recovered.
        separators?.pop();
      } else {
        last = at = state.end;
        before = state.variables;
        items = withItem(items, value);
      }
      variables = before;
      if (items.length === max && !trailing) break;
      const between = separator(state, at, separators !== undefined);
      if (state.end < 0) break;
      separators?.push(between);
      if (trailing) {
        at = state.end;
        variables = state.variables;
      }
    }
    if (state.end < FAILED || items.length < min) return undefined;
    state.variables = variables;
    state.end = at;
    if (!separators) return items;
    return { items, separators: separators.slice(0, trailing ? items.length : items.length - 1) };
  };
}

export function separated(
  item: CoreParser,
  separator: CoreParser,
  options: RepeatOptions,
): CoreParser {
  return define({ kind: "repeat", children: [item, separator], ...options }, linkSeparated);
}
