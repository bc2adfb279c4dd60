import { demandString } from "../core/arguments.js";
import { withName } from "../core/kinds/annotation.js";
import { rule } from "../core/kinds/rule.js";
import { asParser } from "../core/parser.js";
import type { SameOperator } from "../core/types.js";

/**
 * Names this parser for traces, diagrams and `GrammarError`s. It changes no result.
 *
 * @example
 * optWhitespace().pipe(many(), named("Spaces")).parse("x"); // throws GrammarError: in rule Spaces: a repeated parser matched nothing
 */
export function named(name: string): SameOperator {
  demandString(name, "named");
  return (parser) => {
    const kernel = asParser(parser);
    const { node } = kernel;
    // A `lazy` takes the name itself, so that a left-recursive cycle can be spelt out.
    return node.kind === "rule" && !node.name ? rule(node.target, name) : withName(kernel, name);
  };
}
