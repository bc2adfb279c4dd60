import { isParser } from "pipeparse";
import { compile } from "pipeparse/compile";
import { Parser } from "../../src/core/parser.js";

const compiled = new WeakMap();

/**
 * The "compiled" Jest project puts a function with no name in place of `parse`. A test that runs a
 * parser in another way passes it through this, to follow suit.
 */
export function onEngine(parser) {
  if (!isParser(parser) || Parser.prototype.parse.name === "parse") return parser;
  if (!compiled.has(parser)) compiled.set(parser, parser.pipe(compile()));
  return compiled.get(parser);
}
