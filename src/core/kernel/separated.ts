import type { Kernel, RepeatNode } from "../node.js";
import { define } from "../parser.js";
import { FAILED, type Run } from "../state.js";
import { emptyRound, repeatNode, RETRY, STOP, type RepeatOptions } from "./repeat.js";

function linkSeparated(node: RepeatNode): Run {
  const { min, max, trailing, keepSeparators } = node;
  const item = node.children[0]!.run;
  const separator = node.children[1]!.run;
  return (state, at, keep) => {
    const items: unknown[] = [];
    const separators = keep && keepSeparators ? ([] as unknown[]) : undefined;
    let { variables } = state;
    for (let count = 0; count < max || (trailing && count);) {
      let from = at;
      let between: unknown;
      if (count) {
        between = separator(state, at, !!separators);
        from = state.end;
      }
      const afterSeparator = state.variables;
      let value: unknown;
      if (count === max) state.end = Math.min(from, FAILED);
      else if (from >= 0) value = item(state, from, keep);
      if (state.end < 0) {
        if (state.end !== FAILED || count < min) return undefined;
        if (trailing && count && from >= 0) {
          at = from;
          variables = afterSeparator;
          separators?.push(between);
        }
        break;
      }
      if (state.end === at && count) {
        const action = emptyRound(state, node, at, count, variables);
        if (action === RETRY) continue;
        if (state.end < 0) return undefined;
        if (action === STOP) break;
      }
      at = state.end;
      variables = state.variables;
      if (count++) separators?.push(between);
      if (keep) items.push(value);
    }
    state.variables = variables;
    state.end = at;
    return separators ? { items, separators } : items;
  };
}

export function separated(item: Kernel, separator: Kernel, options: RepeatOptions): Kernel {
  return define(repeatNode([item, separator], options), linkSeparated);
}
