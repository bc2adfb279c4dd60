// `pipe(letter)` and `pipe(many)` hand the parser to a function that would silently drop it.
import { demandOptions } from "./arguments.js";
import { GrammarError } from "./errors.js";
import { isParser } from "./parser.js";

/** Checks the first argument of a function that makes a parser, where that is its options. */
export function demandParserOptions(options: unknown, name: string): void {
  refuseAsStep(options, name);
  demandOptions(options, name);
}

/** Checks the first argument of a function that makes an operator, where that is its options. */
export function demandOperatorOptions(options: unknown, name: string): void {
  refuseUncalled(options, name);
  demandOptions(options, name);
}

/** For a function that makes a parser; `given` is its first argument. */
export function refuseAsStep(given: unknown, name: string): void {
  if (!isParser(given)) return;
  throw new GrammarError(
    `${name} is not an operator: write pipe(next(${name}())) or pipe(skip(${name}()))`,
  );
}

/** For a function that makes an operator; `given` is its first argument. */
export function refuseUncalled(given: unknown, name: string): void {
  if (isParser(given)) throw uncalled(name);
}

export function uncalled(name: string): GrammarError {
  return new GrammarError(`${name} makes an operator: write parser.pipe(${name}())`);
}
