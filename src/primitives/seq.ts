import { tupleOf } from "../core/kinds/sequence/tuple.js";
import { toParser } from "../core/to-parser.js";
import type {
  AnyParserLike,
  Ignored,
  InputOf,
  OneKind,
  Parser,
  Part,
  PartValues,
} from "../core/types.js";

/**
 * Matches the parts in order, and yields a tuple of their values.
 *
 * @example
 * seq(letter(), ignore("="), integer()).parseOrThrow("x=1"); // => ["x", 1]
 */
export function seq<const Parts extends readonly Part[]>(
  ...parts: Parts & OneKind<InputOf<Parts[number]>>
): Parser<PartValues<Parts>, InputOf<Parts[number]>> {
  return tupleOf(parts);
}

/**
 * Marks a part of `seq`, `and` or `append` whose value is left out. The mark is not a parser.
 *
 * @example
 * seq(ignore("$"), integer()).parseOrThrow("$5"); // => [5]
 */
export function ignore<P extends AnyParserLike>(parser: P): Ignored<InputOf<P>> {
  return Object.freeze({ ignored: toParser(parser) });
}
