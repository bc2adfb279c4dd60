// Runs the text of a module, whose imports are the library's entry points.
import { isParser, type Parser } from "pipeparse";
import { named } from "pipeparse/combinators";
import { Script, type Outcome } from "./script.js";
import { stripTypes } from "./strip-types.js";

/** The manual's grammars export nothing, and end with the parser of the whole. */
function mainParser({ exports, variables }: Outcome): Parser<unknown> {
  const parser =
    "default" in exports
      ? exports.default
      : [...variables, ...Object.values(exports)].findLast(isParser);
  if (!isParser(parser)) throw "The grammar must export a parser, as in: export default parser";
  return parser as Parser<unknown>;
}

/** The module's default export, or else its last parser. Throws what the module throws. */
export const evaluate = (source: string): Parser<unknown> =>
  mainParser(new Script(stripTypes(source)).run());

/** The same, with each top-level parser named for its variable, so that a message can name it. */
export function evaluateWithNames(source: string): Parser<unknown> {
  const withName = (name: string, value: unknown): unknown =>
    isParser(value) ? value.pipe(named(name)) : value;
  return mainParser(new Script(stripTypes(source)).run(withName));
}
