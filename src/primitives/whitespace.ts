import { pattern } from "../core/kinds/pattern.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";

/**
 * Matches one or more whitespace characters, line breaks included.
 *
 * @example
 * whitespace().parseOrThrow(" \n"); // => " \n"
 */
export function whitespace(this: NotAStep): Parser<string>;
export function whitespace(given?: unknown): Parser<string> {
  refuseAsStep(given, "whitespace");
  return pattern(/\s+/, "whitespace");
}

/**
 * Matches any whitespace, or none. It is never listed as expected.
 *
 * @example
 * integer().pipe(between(optWhitespace())).parseOrThrow(" 7"); // => 7
 */
export function optWhitespace(this: NotAStep): Parser<string>;
export function optWhitespace(given?: unknown): Parser<string> {
  refuseAsStep(given, "optWhitespace");
  return pattern(/\s*/);
}

/**
 * Matches one line break: LF, CRLF or CR.
 *
 * @example
 * newline().parseOrThrow("\r\n"); // => "\r\n"
 */
export function newline(this: NotAStep): Parser<string>;
export function newline(given?: unknown): Parser<string> {
  refuseAsStep(given, "newline");
  return pattern(/\r\n?|\n/, "newline");
}

/**
 * Matches one line break, or the end of the input, where it yields `""`.
 *
 * @example
 * letter().pipe(skip(endOfLine()), many()).parseOrThrow("a\nb"); // => ["a", "b"]
 */
export function endOfLine(this: NotAStep): Parser<string>;
export function endOfLine(given?: unknown): Parser<string> {
  refuseAsStep(given, "endOfLine");
  return pattern(/\r\n?|\n|$/, "end of line");
}
