import { expecting, failAt } from "../failure.js";
import type { CoreParser, UnitNode } from "../node.js";
import { define } from "../parser.js";
import { TEXT, type Run } from "../state.js";

/** The length, in code units, of the code point at an offset. */
export function codePointLength(text: string, at: number): number {
  return text.codePointAt(at)! > 0xffff ? 2 : 1;
}

function linkUnit({ test, failure }: UnitNode): Run {
  return (state, at) => {
    if (at < state.length) {
      const { input, kind } = state;
      const end = at + (kind === TEXT ? codePointLength(input as string, at) : 1);
      const value = kind === TEXT ? input.slice(at, end) : input[at];
      if (test(value as never)) {
        state.end = end;
        return value;
      }
    } else {
      state.more?.();
    }
    return failAt(state, at, failure);
  };
}

export function unit(fields: Omit<UnitNode, "kind" | "children">): CoreParser {
  return define({ kind: "unit", children: [], ...fields }, linkUnit);
}

/** One code point, byte or item, whichever the input has. It is never listed as expected. */
export function anyUnit(): CoreParser {
  return unit({ test: () => true, failure: expecting() });
}
