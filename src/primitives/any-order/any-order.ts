import { demandOptions } from "../../core/arguments.js";
import { demand } from "../../core/errors.js";
import { inAnyOrder } from "./kind.js";
import { isParser } from "../../core/parser.js";
import { isRegExp, toParser } from "../../core/to-parser.js";
import type { AnyParserLike, InputOf, OneKind, Parser, ValueOf } from "../../core/types.js";

/**
 * Matches the parts in any order, each at most once, and yields an object of their values. A part
 * that can match nothing may be missing.
 *
 * @example
 * const size = anyOrder({ w: string("w").pipe(next(integer())), h: string("h").pipe(next(integer()), optional(1)) }, { separator: "," });
 * size.parseOrThrow("h2,w3"); // => { w: 3, h: 2 }
 * size.parseOrThrow("w3"); // => { w: 3, h: 1 }
 */
export function anyOrder<
  const Parts extends Readonly<Record<keyof Parts, AnyParserLike>>,
  Separator extends AnyParserLike = never,
>(
  parts: Parts & OneKind<InputOf<Parts[keyof Parts] | Separator>>,
  options: { separator?: Separator | undefined } = {},
): Parser<
  { -readonly [Key in keyof Parts]: ValueOf<Parts[Key]> },
  InputOf<Parts[keyof Parts] | Separator>
> {
  const given: unknown = parts;
  demand(
    typeof given === "object" && given && !Array.isArray(given) && !isParser(given),
    "anyOrder needs an object of parsers",
  );
  demand(!isParser(options) && !isRegExp(options), "anyOrder needs its separator as { separator }");
  demandOptions(options, "anyOrder");
  const { separator } = options;
  return inAnyOrder(
    Object.keys(parts),
    Object.values(parts).map(toParser),
    separator === undefined ? undefined : toParser(separator),
  );
}
