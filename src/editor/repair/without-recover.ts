import { rebuilder } from "../../analysis/rebuild.js";
import type { CoreParser } from "../../core/node.js";
import { remembered } from "../../regexp/cache.js";

/** A grammar as if it had no `recover`. */
export const withoutRecover = /* @__PURE__ */ remembered((parser: CoreParser): CoreParser =>
  rebuilder((copy) => (copy.node.kind === "recover" ? copy.node.children[0]! : copy))(parser),
);
