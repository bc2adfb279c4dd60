import type { Problem } from "../core/codes.js";
import { withDigit } from "../core/digit.js";
import { pattern } from "../core/kinds/pattern.js";
import { check, type Reject, type Rejection } from "../core/kinds/transform/check.js";
import { mapped, undoable } from "../core/kinds/transform/transform.js";
import { withFields } from "../core/parser.js";
import type { ByFlag, KnownOptions, NotAStep, OptionOf, Parser } from "../core/types.js";
import { demandParserOptions } from "../core/uncalled.js";
import { digitClass, digitName } from "./digits.js";

/** The options of `integer`. */
export interface IntegerOptions {
  /** From 2 to 36; 10 by default. */
  base?: number | undefined;
  /** `false` reads no `+` or `-`. */
  sign?: boolean | undefined;
  /** Yields a `bigint`, of any size. */
  bigint?: boolean | undefined;
}

const UNSAFE_INTEGER: Problem = {
  code: "unsafe-integer",
  message: "integer is too large to hold exactly",
};
const TOO_LARGE: Problem = { code: "number-too-large", message: "number is too large to hold" };

/** As `parseInt` on text that is known to be digits, at a third of the time on a short number. */
function parseDigits(text: string, base: number): number {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = withDigit(value, text.charCodeAt(i), base);
  return text[0] === "-" ? -value : value;
}

/** Splitting in halves keeps a huge number from taking quadratic time. */
function parseBigInt(digits: string, base: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const half = digits.length >> 1;
  return (
    parseBigInt(digits.slice(0, -half), base) * BigInt(base) ** BigInt(half) +
    parseBigInt(digits.slice(-half), base)
  );
}

/**
 * Matches a whole number, with an optional sign unless `sign` is `false`. One that a `number`
 * cannot hold exactly is rejected, unless `bigint` is set.
 *
 * @example
 * integer().parseOrThrow("-42"); // => -42
 * integer({ base: 16, bigint: true }).parseOrThrow("ff"); // => 255n
 */
export function integer<const Options extends IntegerOptions = { bigint: false }>(
  this: NotAStep,
  options: KnownOptions<Options, IntegerOptions> = {} as never,
): Parser<ByFlag<OptionOf<Options, "bigint">, bigint, number>> {
  demandParserOptions(options, "integer");
  const { base = 10, sign = true, bigint } = options;
  const digits = pattern(
    new RegExp(`${sign ? "[+-]?" : ""}${digitClass(base)}+`),
    digitName(base, "integer"),
  );
  if (bigint) {
    const big = mapped(digits, (text: string): bigint => {
      const size = parseBigInt(text.replace(/^[+-]/, ""), base);
      return text[0] === "-" ? -size : size;
    });
    return undoable(big, { type: "number", base, bigint });
  }
  const checked = check(digits, (text: string, reject: Reject): number | Rejection => {
    const value = parseDigits(text, base);
    return Number.isSafeInteger(value) ? value : reject(UNSAFE_INTEGER);
  });
  return withFields(checked, { base, does: { type: "number", base } });
}

/**
 * Matches a decimal number such as `1`, `2.5`, `.5` or `1e-3`, with an optional sign unless `sign`
 * is `false`. A point or an `e` with no digit after it is left unread.
 *
 * @example
 * seq(decimal(), "em").parseOrThrow("1.5em"); // => [1.5, "em"]
 */
export function decimal(
  this: NotAStep,
  options: { sign?: boolean | undefined } = {},
): Parser<number> {
  demandParserOptions(options, "decimal");
  const source = `${options.sign === false ? "" : "[+-]?"}(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?`;
  const checked = check(
    pattern(new RegExp(source), "number"),
    (text: string, reject: Reject): number | Rejection => {
      const value = Number(text);
      return Number.isFinite(value) ? value : reject(TOO_LARGE);
    },
  );
  return undoable(checked, { type: "number", base: 10 });
}
