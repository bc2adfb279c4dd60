import { demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { reparsed } from "../combinators/reparse/kind.js";
import { separated } from "../core/kinds/repeat/separated.js";
import { pick } from "../core/kinds/sequence/sequence.js";
import { mapped, matched, undoable } from "../core/kinds/transform/transform.js";
import { asParser } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import type { NotAStep, Parser, ParserLike } from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";
import { skipUntil } from "../primitives/skippers.js";
import { silentEnd, whenEmpty } from "./blank.js";
import { onValue, textParser, type StripOptions } from "./strip.js";

/**
 * Splits the rest of the text at each separator, then runs this parser on each piece. Pieces are
 * stripped of outer space and empty ones are left out, unless those flags are `false`.
 *
 * @example
 * const ports = integer().pipe(separatedBy(","));
 * ports.parseOrThrow("80, 443,"); // => [80, 443]
 * ports.parseOrThrow("80, http"); // throws ParseError: 1:5: expected integer, found "http"
 */
export function separatedBy(
  separator: ParserLike,
  options: StripOptions & { removeEmpty?: boolean | undefined } = {},
): <T>(parser: Parser<T>) => Parser<T[]> {
  demandOptions(options, "separatedBy");
  const { strip = true, removeEmpty = true } = options;
  demand(separator !== "", "separatedBy needs a separator that is not empty");
  const between = textParser(toParser(separator), "separatedBy");
  const piece = matched(asParser(skipUntil(between)));
  return (parser) => {
    const removed = Symbol("empty");
    const given = textParser(parser, "separatedBy");
    const item = onValue(removeEmpty ? whenEmpty(removed, given) : given, strip);
    const items = separated(reparsed(piece, item), between, { min: 1, max: Infinity });
    // Without the end, a bad item would only cut the list short.
    return mapped(pick([items, silentEnd()], 0), (values: unknown[]) =>
      values.filter((value) => value !== removed),
    );
  };
}

/**
 * Wraps the value in an array, so that it can stand where a list is wanted.
 *
 * @example
 * integer().pipe(asListOfOne()).parseOrThrow("80"); // => [80]
 */
export function asListOfOne(this: NotAStep): <T, I>(parser: Parser<T, I>) => Parser<[T], I>;
export function asListOfOne(given?: unknown): <T, I>(parser: Parser<T, I>) => Parser<[T], I> {
  refuseUncalled(given, "asListOfOne");
  const backward = (list: unknown[]): unknown => list[0];
  return (parser) =>
    undoable(
      mapped(asParser(parser), (value: unknown) => [value]),
      { type: "both", backward },
    );
}
