// Counting the depth, rather than recursing, lets it skip any nesting.
import { choice } from "../core/kinds/choice/choice.js";
import { haltEmptyLoop } from "../core/kinds/repeat/empty-round.js";
import { yielding } from "../core/kinds/transform/transform.js";
import { anyUnit } from "../core/kinds/unit.js";
import type { CoreParser, LoopBase } from "../core/node.js";
import { define } from "../core/parser.js";
import type { Run } from "../core/state.js";

/** The children are the opener, the closer and any one unit. */
export interface BalancedNode extends LoopBase {
  readonly kind: "balanced";
}

declare module "../core/node.js" {
  interface Kinds {
    balanced: BalancedNode;
  }
}

function linkBalanced({ children, skip }: BalancedNode): Run {
  const [open, close, other] = children as [CoreParser, CoreParser, CoreParser];
  const step = choice([yielding(close, -1), yielding(open, 1), yielding(other, 0)]).run;
  return (state, at) => {
    open.run(state, at, false);
    for (let depth = 1; depth && state.end >= 0;) {
      at = state.end;
      const change = step(state, at, true) as number;
      if (state.end === at && change > 0) return haltEmptyLoop(state, at);
      depth += change;
      if (skip && depth && state.end >= 0) depth = skip(state, depth);
    }
    return undefined;
  };
}

export function skipBalanced(open: CoreParser, close: CoreParser): CoreParser {
  return define({ kind: "balanced", children: [open, close, anyUnit()] }, linkBalanced);
}
