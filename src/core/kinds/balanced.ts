import { expecting, haltMistake } from "../failure.js";
import type { CoreParser, WrapperNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";
import { choice } from "./choice/choice.js";
import { EMPTY_LOOP } from "./repeat/repeat.js";
import { replace } from "./transform/transform.js";
import { unit } from "./unit.js";

/** One code point, byte or item, whichever the input has. It is never listed as expected. */
export function anyUnit(): CoreParser {
  return unit({ test: () => true, failure: expecting() });
}

// Counting the depth, rather than recursing, lets it skip any nesting.
function linkBalanced({ children }: WrapperNode): Run {
  const open = children[0]!.run;
  const step = children[1]!.run;
  return (state, at) => {
    open(state, at, false);
    for (let depth = 1; depth && state.end >= 0;) {
      at = state.end;
      const change = step(state, at, true) as number;
      if (state.end === at && change > 0) return haltMistake(state, EMPTY_LOOP);
      depth += change;
    }
    return undefined;
  };
}

export function skipBalanced(open: CoreParser, close: CoreParser): CoreParser {
  const step = choice([replace(close, -1), replace(open, 1), replace(anyUnit(), 0)]);
  return define<WrapperNode>(
    { kind: "wrapper", children: [open, step], name: "balanced" },
    linkBalanced,
  );
}
