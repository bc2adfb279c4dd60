import { demandString } from "../core/arguments.js";
import { withName } from "../core/kinds/annotation.js";
import { asParser, withFields } from "../core/parser.js";
import type { SameOperator } from "../core/types.js";

/**
 * Names this parser for traces, diagrams and `GrammarError`s. It changes no result.
 *
 * @example
 * optWhitespace().pipe(many(), named("Spaces")).parse("x"); // throws GrammarError: in rule Spaces: a repeated parser matched nothing at 1:1: make each round consume input, as with many1() for many()
 */
export function named(name: string): SameOperator {
  demandString(name, "named");
  return (parser) => {
    const given = asParser(parser);
    const { node } = given;
    // A `lazy` takes the name itself, so that a left-recursive cycle can be spelt out.
    return node.kind === "rule" && !node.name ? withFields(given, { name }) : withName(given, name);
  };
}
