// The one table of what is known about each kind of node. The type checker holds it complete.
import type { CoreParser, Kinds, Node } from "../core/node.js";
import type { Facts, Meaning } from "./facts.js";
import {
  annotationFacts,
  commitFacts,
  lookFacts,
  memoFacts,
  recoverFacts,
  reparseFacts,
  transformFacts,
  wrapperFacts,
} from "./kinds/decorators.js";
import {
  asciiFacts,
  bitwiseFacts,
  countedFacts,
  dispatchFacts,
  regionFacts,
  storeFacts,
} from "./kinds/formats.js";
import {
  fieldFacts,
  lexerFacts,
  literalFacts,
  patternFacts,
  primitiveFacts,
  unitFacts,
} from "./kinds/leaves.js";
import {
  anyOrderFacts,
  balancedFacts,
  blockFacts,
  choiceFacts,
  dynamicFacts,
  longestFacts,
  precedenceFacts,
  repeatFacts,
  ruleFacts,
  sequenceFacts,
} from "./kinds/structures.js";

const FACTS: { readonly [Kind in Node["kind"]]: Facts<Kinds[Kind]> } = {
  literal: literalFacts,
  pattern: patternFacts,
  unit: unitFacts,
  field: fieldFacts,
  primitive: primitiveFacts,
  lexer: lexerFacts,
  transform: transformFacts,
  look: lookFacts,
  annotation: annotationFacts,
  commit: commitFacts,
  memo: memoFacts,
  wrapper: wrapperFacts,
  recover: recoverFacts,
  reparse: reparseFacts,
  sequence: sequenceFacts,
  choice: choiceFacts,
  longest: longestFacts,
  repeat: repeatFacts,
  precedence: precedenceFacts,
  block: blockFacts,
  anyOrder: anyOrderFacts,
  balanced: balancedFacts,
  rule: ruleFacts,
  dynamic: dynamicFacts,
  counted: countedFacts,
  dispatch: dispatchFacts,
  store: storeFacts,
  region: regionFacts,
  ascii: asciiFacts,
  bitwise: bitwiseFacts,
};

export function factsOf(node: Node): Facts<Node> {
  return FACTS[node.kind] as Facts<Node>;
}

/** A short description of any parser, in the words of the public API. */
export function describe({ node }: CoreParser): string {
  return factsOf(node).title(node);
}

/** The one part of a parser that matches and fails just where that part does. */
export function soleChild({ node }: CoreParser): CoreParser | undefined {
  return factsOf(node).sole(node);
}

export function meaningOf({ node }: CoreParser): Meaning {
  return factsOf(node).meaning(node);
}
