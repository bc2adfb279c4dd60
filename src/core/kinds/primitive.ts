import type { CoreParser, PrimitiveNode } from "../node.js";
import { define } from "../parser.js";
import type { Run } from "../state.js";

export function primitive(fields: Omit<PrimitiveNode, "kind" | "children">, run: Run): CoreParser {
  return define({ kind: "primitive", children: [], ...fields }, () => run);
}
