import type { LoopBase } from "../../core/node.js";

/** The children are the item and, optionally, the comment. */
export interface BlockNode extends LoopBase {
  readonly kind: "block";
  /** Just one item, on the next line at the open block's own indentation. */
  readonly aligned?: boolean;
  /** The first item may follow on the current line. */
  readonly inline?: boolean | undefined;
}

declare module "../../core/node.js" {
  interface Kinds {
    block: BlockNode;
  }
}
