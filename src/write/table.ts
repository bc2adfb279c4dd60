// How each kind of node is written. The type checker holds the table complete.
import type { Kinds, Node } from "../core/node.js";
import { anyOrderPart } from "./kinds/any-order.js";
import { bitwisePart } from "./kinds/bits.js";
import { choicePart } from "./kinds/choice.js";
import { countedPart, regionPart } from "./kinds/counts.js";
import { dispatchPart } from "./kinds/dispatch.js";
import { asciiPart, reparsePart } from "./kinds/inner.js";
import { literalPart, patternPart, unitPart } from "./kinds/leaves.js";
import { fieldPart } from "./kinds/numbers.js";
import { precedencePart } from "./kinds/precedence.js";
import { primitivePart } from "./kinds/primitive.js";
import { repeatPart } from "./kinds/repeat.js";
import { rulePart } from "./kinds/rule.js";
import { balancedPart, sequencePart } from "./kinds/sequence.js";
import { storePart, wrapperPart } from "./kinds/state.js";
import { transformPart } from "./kinds/transform.js";
import { derivedPart } from "./forwards.js";
import { oneWay, type Entry } from "./part.js";

const asFirstChild: Entry<Node> = ({ node }, linker, keep) => linker.part(node.children[0]!, keep);

const ENTRIES: { readonly [Kind in keyof Kinds]: Entry<Kinds[Kind]> } = {
  literal: literalPart,
  pattern: patternPart,
  unit: unitPart,
  field: fieldPart,
  primitive: primitivePart,
  lexer: () => oneWay("a lexer", "read the text itself, with lexeme(space)"),
  transform: transformPart,
  look: derivedPart,
  annotation: asFirstChild,
  commit: asFirstChild,
  memo: asFirstChild,
  recover: asFirstChild,
  wrapper: wrapperPart,
  reparse: reparsePart,
  sequence: sequencePart,
  choice: choicePart,
  longest: choicePart,
  repeat: repeatPart,
  precedence: precedencePart,
  block: ({ node }) =>
    oneWay(node.aligned ? "aligned" : "block", "use sepBy(newline()) for plain lines"),
  anyOrder: anyOrderPart,
  balanced: balancedPart,
  rule: rulePart,
  dynamic: ({ node }) => oneWay(node.mode, "use dispatch, a count that is a parser, or store"),
  counted: countedPart,
  dispatch: dispatchPart,
  store: storePart,
  region: regionPart,
  ascii: asciiPart,
  bitwise: bitwisePart,
};

export function entryOf(node: Node): Entry<Node> {
  return ENTRIES[node.kind] as Entry<Node>;
}
