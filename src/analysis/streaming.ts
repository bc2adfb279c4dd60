// The part of the table of facts that says what a stream cannot run.
import { NEEDS_ORIGIN } from "../core/errors.js";
import type { Kinds, Node } from "../core/node.js";

/** Where a parser stands in an item. */
export interface Standing {
  /** It may meet the end of the buffer: it is in no field and no reparsed value. */
  readonly exposed: boolean;
  /** It has no `origin` around it in its own input. */
  readonly unanchored: boolean;
}

interface Streaming<N extends Node> {
  /** Why a stream cannot run it, if it cannot. */
  refusal?(node: N, standing: Standing): string | false | undefined;
}

const barred = (name: string): string => name + " cannot be used in a stream";

const STREAMING: { readonly [Kind in keyof Kinds]: Streaming<Kinds[Kind]> } = {
  primitive: {
    refusal: ({ name, needsWholeInput }, { exposed }) => needsWholeInput && exposed && barred(name),
  },
  wrapper: { refusal: ({ name, reruns }) => reruns && barred(name) },
  recover: { refusal: () => barred("recover") },
  region: {
    refusal: ({ mode }, { unanchored }) => mode === "pointer" && unanchored && NEEDS_ORIGIN,
  },
  literal: {},
  pattern: {},
  unit: {},
  field: {},
  lexer: {},
  look: {},
  transform: {},
  annotation: {},
  commit: {},
  memo: {},
  store: {},
  reparse: {},
  precedence: {},
  block: {},
  balanced: {},
  dynamic: {},
  counted: {},
  ascii: {},
  bitwise: {},
  sequence: {},
  choice: {},
  longest: {},
  anyOrder: {},
  repeat: {},
  dispatch: {},
  rule: {},
};

export function streamingOf(node: Node): Streaming<Node> {
  return STREAMING[node.kind] as Streaming<Node>;
}
