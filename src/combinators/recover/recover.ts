import { demandFunction } from "../../core/arguments.js";
import { recovering } from "./kind.js";
import type { Callback } from "../../core/node.js";
import { asParser } from "../../core/parser.js";
import type { Diagnostic } from "../../core/results.js";
import { toParser } from "../../core/to-parser.js";
import type { AnyParserLike, Constant, InputOf, Joinable, Parser } from "../../core/types.js";
import { beginRecovery } from "../../reuse/recovery.js";

/**
 * Where this parser fails with the run's error, records that, runs `skipper` from this parser's
 * start, yields a placeholder and lets the run go on. Have the parser include its terminator.
 *
 * @example
 * const result = integer().pipe(skip(";"), recover(skipPast(";"), () => null), many()).parse("1;x;3;");
 * !result.ok && result.recovered; // => [1, null, 3]
 */
export function recover<Skipper extends AnyParserLike, F extends Constant>(
  skipper: Skipper,
  placeholder: (error: Diagnostic) => F,
): <T, I>(parser: Joinable<T, I, InputOf<Skipper>>) => Parser<T | F, I & InputOf<Skipper>> {
  const skip = toParser(skipper);
  demandFunction(placeholder, "recover");
  return (parser) => recovering(asParser(parser), skip, placeholder as Callback, beginRecovery);
}
