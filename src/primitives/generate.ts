import { demandFunction } from "../core/arguments.js";
import { generated } from "../core/kinds/dynamic.js";
import type { InputOf, OneKind, Parser } from "../core/types.js";

/**
 * Runs a generator in which `yield*` runs a parser, and yields what the generator returns.
 *
 * @example
 * const counted = generate(function* () {
 *   const length = yield* integer().pipe(skip(":"));
 *   return yield* take(length);
 * });
 * counted.parseOrThrow("3:abc"); // => "abc"
 */
export function generate<Step extends Parser<unknown, never>, T>(
  body: (() => Generator<Step, T, unknown>) & OneKind<InputOf<Step>>,
): Parser<T, InputOf<Step>> {
  demandFunction(body, "generate");
  return generated(body);
}
