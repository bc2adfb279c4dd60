import { demandString, demandSynchronous } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { expecting } from "../core/failure.js";
import { pattern } from "../core/kinds/pattern.js";
import { unit } from "../core/kinds/unit.js";
import { quote } from "../core/quote.js";
import { TEXT } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";
import { digitClass, digitName } from "./digits.js";

/** Each code point as an escape, so that none has a meaning inside a class. */
function inClass(chars: string): string {
  return [...chars].map((char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join("");
}

/**
 * Matches any one code point.
 *
 * @example
 * anyChar().parseOrThrow("😀"); // => "😀"
 */
export function anyChar(this: NotAStep): Parser<string>;
export function anyChar(given?: unknown): Parser<string> {
  refuseAsStep(given, "anyChar");
  return pattern(/[^]/u, "any character");
}

/**
 * Matches one of the code points of `chars`.
 *
 * @example
 * oneOf("+-").parseOrThrow("-"); // => "-"
 */
export function oneOf(chars: string): Parser<string> {
  demandString(chars, "oneOf");
  return pattern(new RegExp(`[${inClass(chars)}]`, "u"), ...[...chars].map(quote));
}

/**
 * Matches one code point that is not in `chars`.
 *
 * @example
 * noneOf(",;").parseOrThrow("a"); // => "a"
 */
export function noneOf(chars: string): Parser<string> {
  demandString(chars, "noneOf");
  return pattern(new RegExp(`[^${inClass(chars)}]`, "u"), `any character except ${quote(chars)}`);
}

/**
 * Matches one code point from `from` to `to`, both included.
 *
 * @example
 * range("a", "f").parseOrThrow("c"); // => "c"
 */
export function range(from: string, to: string): Parser<string> {
  demand(
    [from, to].every((char) => typeof char === "string" && [...char].length === 1) &&
      from.codePointAt(0)! <= to.codePointAt(0)!,
    "range needs two single characters, in order",
  );
  return pattern(
    new RegExp(`[${inClass(from)}-${inClass(to)}]`, "u"),
    `${quote(from)} to ${quote(to)}`,
  );
}

/**
 * Matches one code point that passes a test. Errors call it `name`.
 *
 * @example
 * charWhere((char) => "aeiou".includes(char), "vowel").parseOrThrow("e"); // => "e"
 */
export function charWhere<S extends string>(
  test: (char: string) => char is S,
  name: string,
): Parser<S>;
/** Matches one code point that passes a test. Errors call it `name`. */
export function charWhere(test: (char: string) => boolean, name: string): Parser<string>;
export function charWhere(test: (char: string) => boolean, name: string): Parser<string> {
  demandSynchronous(test, "charWhere");
  demand(typeof name === "string", "charWhere needs a name");
  return unit({ reads: TEXT, test, failure: expecting(name) });
}

/**
 * Matches one Unicode letter.
 *
 * @example
 * letter().parseOrThrow("é"); // => "é"
 */
export function letter(this: NotAStep): Parser<string>;
export function letter(given?: unknown): Parser<string> {
  refuseAsStep(given, "letter");
  return pattern(/[\p{L}]/u, "letter");
}

/**
 * Matches one lowercase Unicode letter.
 *
 * @example
 * lower().parseOrThrow("ß"); // => "ß"
 */
export function lower(this: NotAStep): Parser<string>;
export function lower(given?: unknown): Parser<string> {
  refuseAsStep(given, "lower");
  return pattern(/[\p{Ll}]/u, "lowercase letter");
}

/**
 * Matches one uppercase Unicode letter.
 *
 * @example
 * upper().parseOrThrow("Ω"); // => "Ω"
 */
export function upper(this: NotAStep): Parser<string>;
export function upper(given?: unknown): Parser<string> {
  refuseAsStep(given, "upper");
  return pattern(/[\p{Lu}]/u, "uppercase letter");
}

/**
 * Matches one ASCII digit of a base from 2 to 36, in either case.
 *
 * @example
 * digit(16).parseOrThrow("F"); // => "F"
 */
export function digit(this: NotAStep, base = 10): Parser<string> {
  refuseAsStep(base, "digit");
  return pattern(new RegExp(digitClass(base)), digitName(base, "digit"));
}
