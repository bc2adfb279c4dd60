import { isParser } from "pipeparse";
import { Parser } from "../../src/core/parser.js";

/**
 * The "compiled" Jest project puts a function with no name in place of `parse`. A test that runs a
 * parser in another way passes it through this, to follow suit.
 */
export function onEngine(parser) {
  if (!isParser(parser) || Parser.prototype.parse.name === "parse") return parser;
  return parser.pipe(jest.requireActual("pipeparse/compile").compile());
}
