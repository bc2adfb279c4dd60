import { expecting, failAt } from "../failure.js";
import { characterLength, rawInput } from "../input.js";
import type { CoreParser, UnitNode } from "../node.js";
import { define } from "../parser.js";
import { TEXT, type LeafRun } from "../state.js";

function linkUnit({ test, failure }: UnitNode): LeafRun {
  return (state, at) => {
    if (at < state.length) {
      const input = rawInput(state);
      const { kind } = state;
      const end = at + (kind === TEXT ? characterLength(state, at) : 1);
      const value = kind === TEXT ? input.slice(at, end) : input[at];
      if (test(value as never)) {
        state.end = end;
        return value;
      }
    } else {
      state.monitor?.reachedEnd();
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
