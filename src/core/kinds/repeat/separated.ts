import { arrayOf } from "../../array-of.js";
import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, RETRY, STOP, type Run } from "../../state.js";
import { emptyRound, type RepeatOptions } from "./repeat.js";

export function separated(
  item: CoreParser,
  separator: CoreParser,
  options: RepeatOptions,
): CoreParser {
  return define(
    { ...options, kind: "repeat", children: [item, separator] },
    (node: RepeatNode): Run => {
      const { min, max, trailing, keepSeparators } = node;
      const item = node.children[0]!.run;
      const separator = node.children[1]!.run;
      return (state, at, keep) => {
        let items: unknown[] = [];
        const separators = keepSeparators && ([] as unknown[]);
        let { variables } = state;
        /** Where the last item ended, and the round began. The first item may always be empty. */
        let last: number | undefined;
        let before = variables;
        state.end = at;
        while (items.length < max) {
          const value = item(state, state.end, keep);
          const action = state.end === last && emptyRound(state, node, last, items.length, before);
          if (action === STOP || state.end < 0) break;
          if (action === RETRY) {
            // The round began with the separator, which may be what recovered.
            if (separators) separators.pop();
          } else {
            last = at = state.end;
            before = state.variables;
            if (items.length > 1) items.push(value);
            else items = items.length ? arrayOf(items[0], value) : arrayOf(value);
          }
          variables = before;
          if (items.length === max && !trailing) break;
          const between = separator(state, at, !!separators);
          if (state.end < 0) break;
          if (separators) separators.push(between);
          if (trailing) {
            at = state.end;
            variables = state.variables;
          }
        }
        if (state.end < FAILED || items.length < min) return undefined;
        state.variables = variables;
        state.end = at;
        return separators
          ? { items, separators: separators.slice(0, items.length - +!trailing) }
          : items;
      };
    },
  );
}
