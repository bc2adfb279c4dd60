import { demandFunction, demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { check, type Reject, type Rejection } from "../core/kinds/transform/check.js";
import type { Parser } from "../core/types.js";
import { readValue, type StripOptions } from "./strip.js";

/**
 * Reads the rest of the text with a function, which may return `reject(message)`.
 *
 * @example
 * const path = fromFunction((text, reject) => (text[0] === "/" ? text : reject("must be absolute")));
 * path.parseOrThrow(" /tmp "); // => "/tmp"
 * path.parseOrThrow("tmp"); // throws ParseError: 1:1: must be absolute
 */
export function fromFunction<T>(
  read: (text: string, reject: Reject) => T,
  options: StripOptions = {},
): Parser<Exclude<T, Rejection>> {
  demandFunction(read, "fromFunction");
  demandOptions(options, "fromFunction");
  const { strip = true } = options;
  return readValue(strip, (text) => check(text, read));
}

type ErrorClass = abstract new (...values: never) => unknown;

/**
 * Reads the rest of the text with a function that throws on bad text. Errors of the given classes,
 * or all if none is given, become rejections with their message; others pass through.
 *
 * @example
 * const big = fromThrowing(BigInt, SyntaxError);
 * big.parseOrThrow("0x10"); // => 16n
 * big.parse("ten").ok; // => false
 */
export function fromThrowing<T>(read: (text: string) => T, ...classes: ErrorClass[]): Parser<T> {
  demandFunction(read, "fromThrowing");
  demand(
    classes.every((each) => typeof each === "function" && each.prototype),
    "fromThrowing needs classes of errors after its function",
  );
  return fromFunction((text, reject) => {
    try {
      return read(text);
    } catch (error) {
      if (classes.length && !classes.some((each) => error instanceof each)) throw error;
      return reject(String((error as Error | undefined)?.message ?? error));
    }
  });
}
