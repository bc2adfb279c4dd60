import type { CoreParser, UnitNode } from "../../core/node.js";

/** The lexer rule behind a `token(kind)`. */
export function tokenOf({ node }: CoreParser): UnitNode["token"] {
  return node.kind === "unit" ? node.token : undefined;
}
