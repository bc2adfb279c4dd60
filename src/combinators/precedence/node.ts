import type { Callback, LoopBase } from "../../core/node.js";

export type Fixity = "prefix" | "postfix" | "infixLeft" | "infixRight" | "infixNone";

/** The first child is the atom; `operators[i]` describes child `i + 1`. */
export interface PrecedenceNode extends LoopBase {
  readonly kind: "precedence";
  readonly operators: readonly {
    readonly fixity: Fixity;
    /** 0 binds tightest. */
    readonly level: number;
    readonly build: Callback;
    /** That of its nodes in a document. */
    readonly name?: string | undefined;
    readonly split?: ((value: never) => readonly unknown[] | undefined) | undefined;
  }[];
  /** The functions of `climber.ts` and `operators.ts` that generated code calls. */
  readonly helpers: Readonly<Record<"climber" | "offer" | "operatorsOf" | "refuseChain", unknown>>;
  /** Set in a copy whose operators build nothing. Only that may use `skip`. */
  readonly valueless?: boolean;
}

declare module "../../core/node.js" {
  interface Kinds {
    precedence: PrecedenceNode;
  }
}
