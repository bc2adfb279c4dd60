import { pattern } from "../core/kernel/pattern.js";
import type { Parser } from "../core/types.js";

/**
 * Matches one or more whitespace characters, line breaks included.
 *
 * @example
 * whitespace().parseOrThrow(" \n"); // => " \n"
 */
export function whitespace(): Parser<string> {
  return pattern(/\s+/, "whitespace");
}

/**
 * Matches any whitespace, or none. It is never listed as expected.
 *
 * @example
 * integer().pipe(between(optWhitespace())).parseOrThrow(" 7"); // => 7
 */
export function optWhitespace(): Parser<string> {
  return pattern(/\s*/);
}

/**
 * Matches one line break: LF, CRLF or CR.
 *
 * @example
 * newline().parseOrThrow("\r\n"); // => "\r\n"
 */
export function newline(): Parser<string> {
  return pattern(/\r\n?|\n/, "newline");
}

/**
 * Matches one line break, or the end of the input, where it yields `""`.
 *
 * @example
 * letter().pipe(skip(endOfLine()), many()).parseOrThrow("a\nb"); // => ["a", "b"]
 */
export function endOfLine(): Parser<string> {
  return pattern(/\r\n?|\n|$/, "end of line");
}
