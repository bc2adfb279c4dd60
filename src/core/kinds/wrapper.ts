import { guardEffect } from "../failure.js";
import type { CoreParser, WrapperNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";

/** A parser that accepts what `parser` accepts, and runs it inside `wrap`. No choice skips it. */
export function wrapper(
  parser: CoreParser,
  facts: Omit<WrapperNode, "kind" | "children">,
  wrap: (run: Run) => Run,
): CoreParser {
  return define<WrapperNode>({ kind: "wrapper", children: [parser], ...facts }, ({ children }) => {
    const run = wrap(children[0]!.run);
    return (state, at, keep) => {
      guardEffect(state);
      return run(state, at, keep);
    };
  });
}
