import type { CoreParser, WrapperNode } from "../core/node.js";
import { define } from "../core/parser.js";
import type { Run } from "../core/state.js";

/** A parser that accepts what another does, by a run of its own. A choice may still skip it. */
export function runAs(parser: CoreParser, run: Run): CoreParser {
  return define<WrapperNode>(
    { kind: "wrapper", children: [parser], name: "copy", can: 0, transparent: true },
    () => run,
  );
}
