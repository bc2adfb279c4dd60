import { arrayOf } from "../array-of.js";
import type { Kernel, RepeatNode } from "../node.js";
import { define } from "../parser.js";
import { FAILED, RETRY, STOP, type Run } from "../state.js";
import { emptyRound, type RepeatOptions } from "./repeat.js";

export function separated(item: Kernel, separator: Kernel, options: RepeatOptions): Kernel {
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
        state.end = at;
        while (items.length < max) {
          const value = item(state, state.end, keep);
          if (state.end === last) {
            const action = emptyRound(state, node, last, items.length, variables);
            if (action === RETRY) continue;
            if (action === STOP) break;
          }
          if (state.end < 0) break;
          last = at = state.end;
          variables = state.variables;
          if (items.length > 1) items.push(value);
          else items = items.length ? arrayOf(items[0], value) : arrayOf(value);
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
