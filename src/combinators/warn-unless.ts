import { demandFunction, isPromise } from "../core/arguments.js";
import { reasonMaker, type ReasonFor } from "../core/kinds/transform/reason.js";
import { warning } from "../core/kinds/transform/warn.js";
import { asParser } from "../core/parser.js";
import type { CheckOperator } from "../core/types.js";

/**
 * Warns of a value that fails a test, and lets the parse go on. The result then has `warnings`.
 *
 * @example
 * const result = integer().pipe(warnUnless((port) => port >= 1024, "a privileged port")).parse("80");
 * result.warnings?.map(({ message }) => message); // => ["a privileged port"]
 */
export function warnUnless<A>(
  test: (value: A) => boolean,
  message: ReasonFor<A>,
): CheckOperator<A> {
  demandFunction(test, "warnUnless");
  const reasonFor = reasonMaker(message, "warnUnless");
  return (parser) =>
    warning(asParser(parser), (value: A) => {
      const passed: unknown = test(value);
      if (passed) return isPromise(passed) ? passed : undefined;
      return reasonFor(value) ?? "";
    });
}
