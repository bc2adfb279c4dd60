import type { CoreParser, RepeatNode } from "../../node.js";
import { define } from "../../parser.js";
import { FAILED, type Run } from "../../state.js";
import { emptyRound, RETRY_ROUND } from "./empty-round.js";

function linkUntil(node: RepeatNode): Run {
  const item = node.children[0]!.run;
  const terminator = node.children[1]!.run;
  return (state, at, keep) => {
    const items: unknown[] = [];
    for (;;) {
      const { trail } = state;
      terminator(state, at, false);
      if (state.end !== FAILED) return items;
      state.trail = trail;
      let value: unknown;
      do value = item(state, at, keep);
      while (state.end === at && emptyRound(state, node, at, 0, trail) === RETRY_ROUND);
      // An empty round at the end of the input leaves the terminator's failure standing.
      if (state.end === at) state.end = FAILED;
      if (state.end < 0) return undefined;
      node.skip?.(state, 0);
      at = state.end;
      if (keep) items.push(value);
    }
  };
}

export function until(item: CoreParser, terminator: CoreParser): CoreParser {
  return define(
    { kind: "repeat", children: [item, terminator], min: 0, max: Infinity, until: true },
    linkUntil,
  );
}
