import { demandString } from "../core/arguments.js";
import { expecting } from "../core/failure.js";
import { inContext, labelled } from "../core/kinds/annotation.js";
import { asParser } from "../core/parser.js";
import type { NotAStep, SameOperator } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";
import { withOperandsLabelled } from "./precedence/label.js";

/**
 * Names what this parser expects at its own start. A deeper failure stays as it is.
 *
 * @example
 * regexp(/[a-z]+/).pipe(label("name")).parseOrThrow("1"); // throws ParseError: 1:1: expected name, found "1"
 */
export function label(name: string): SameOperator {
  demandString(name, "label");
  return (parser) =>
    labelled(withOperandsLabelled(asParser(parser), expecting(name)), expecting(name));
}

/**
 * Keeps what this parser expects at its own start out of errors.
 *
 * @example
 * alt(string("_").pipe(hidden()), digit()).parseOrThrow("x"); // throws ParseError: 1:1: expected digit, found "x"
 */
export function hidden(this: NotAStep): SameOperator;
export function hidden(given?: unknown): SameOperator {
  refuseUncalled(given, "hidden");
  return (parser) => labelled(asParser(parser), expecting());
}

/**
 * Adds a name to the `context` of errors inside this parser.
 *
 * @example
 * const result = integer().pipe(context("port"), context("server")).parse("x");
 * !result.ok && result.error.context; // => ["server", "port"]
 */
export function context(name: string): SameOperator {
  demandString(name, "context");
  return (parser) => inContext(asParser(parser), name);
}
