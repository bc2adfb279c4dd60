import { layersOf } from "../../analysis/roles.js";
import { labelled } from "../../core/kinds/annotation.js";
import type { CoreParser } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import type { Failure } from "../../core/state.js";

/**
 * An operand starts as the whole expression does, so the label of a table holds after each operator
 * too. This gives a parser in which it does, if the parser is a table or wraps one.
 */
export function withOperandsLabelled(parser: CoreParser, label: Failure): CoreParser {
  const layers = layersOf(parser);
  const table = layers.pop()!;
  const { node } = table;
  if (node.kind !== "precedence") return parser;
  const children = node.children.map((child, index) =>
    index && node.operators[index - 1]!.fixity !== "prefix"
      ? child
      : withFields(labelled(withOperandsLabelled(child, label), label), { inherited: true }),
  );
  return layers.reduceRight(
    (inner, outer) => withFields(outer, { children: [inner, ...outer.node.children.slice(1)] }),
    withFields(table, { children }),
  );
}
