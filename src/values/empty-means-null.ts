import type { NotAStep, Parser } from "../core/types.js";
import { demandOperatorOptions } from "../core/uncalled.js";
import { whenEmpty } from "./blank.js";
import { onValue, textParser, type StripOptions } from "./strip.js";

/**
 * Yields `null` for an empty or blank value, and runs this parser on any other.
 *
 * @example
 * integer().pipe(emptyMeansNull()).parseOrThrow("  "); // => null
 * integer().pipe(emptyMeansNull()).parseOrThrow(" 8 "); // => 8
 */
export function emptyMeansNull(
  this: NotAStep,
  options: StripOptions = {},
): <T>(parser: Parser<T>) => Parser<T | null> {
  demandOperatorOptions(options, "emptyMeansNull");
  const { strip = true } = options;
  return (parser) => onValue(whenEmpty(null, textParser(parser, "emptyMeansNull")), strip);
}
