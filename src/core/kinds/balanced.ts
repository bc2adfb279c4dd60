// Counting the depth, rather than recursing, lets it skip any nesting.
import type { BalancedNode, CoreParser } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";
import { choice } from "./choice/choice.js";
import { haltEmptyLoop } from "./repeat/empty-round.js";
import { replace } from "./transform/transform.js";
import { anyUnit } from "./unit.js";

function linkBalanced({ children }: BalancedNode): Run {
  const [open, close, other] = children as [CoreParser, CoreParser, CoreParser];
  const step = choice([replace(close, -1), replace(open, 1), replace(other, 0)]).run;
  return (state, at) => {
    open.run(state, at, false);
    for (let depth = 1; depth && state.end >= 0;) {
      at = state.end;
      const change = step(state, at, true) as number;
      if (state.end === at && change > 0) return haltEmptyLoop(state, at);
      depth += change;
    }
    return undefined;
  };
}

export function skipBalanced(open: CoreParser, close: CoreParser): CoreParser {
  return define({ kind: "balanced", children: [open, close, anyUnit()] }, linkBalanced);
}
