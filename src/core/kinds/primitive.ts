import type { CoreParser, PrimitiveNode } from "../node.js";
import { define } from "../parser.js";
import type { LeafRun } from "../state.js";

export function primitive(
  fields: Omit<PrimitiveNode, "kind" | "children">,
  run: LeafRun,
): CoreParser {
  return define<PrimitiveNode>({ kind: "primitive", children: [], ...fields }, () => run);
}
