import { demandOptions } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { skipBalanced } from "./balanced.js";
import { choice } from "../core/kinds/choice/choice.js";
import { lookAhead } from "../core/kinds/look.js";
import { until } from "../core/kinds/repeat/until.js";
import { yielding } from "../core/kinds/transform/transform.js";
import { anyUnit } from "../core/kinds/unit.js";
import type { CoreParser } from "../core/node.js";
import { isParser } from "../core/parser.js";
import { isRegExp, toParser } from "../core/to-parser.js";
import type { AnyParserLike, InputOf, OneKind, Parser } from "../core/types.js";
import { eof } from "./basic.js";

function skipTo(...ends: CoreParser[]): CoreParser {
  return yielding(until(anyUnit(), choice([...ends, toParser(eof())])), undefined);
}

/**
 * Skips input up to and including a match of `parser`. It stops early before a match of `stopAt`,
 * and at the end of the input.
 *
 * @example
 * skipPast(";", { stopAt: "}" }).parse("a b; c", { prefix: true }); // => { ok: true, value: undefined, end: 4 }
 */
export function skipPast<P extends AnyParserLike, Stop extends AnyParserLike = never>(
  parser: P & OneKind<InputOf<P | Stop>>,
  options: { stopAt?: Stop | undefined } = {},
): Parser<undefined, InputOf<P | Stop>> {
  demand(
    !isParser(options) && !isRegExp(options),
    "skipPast needs its second parser as { stopAt }",
  );
  demandOptions(options, "skipPast");
  const { stopAt } = options;
  return stopAt === undefined
    ? skipTo(toParser(parser))
    : skipTo(toParser(parser), lookAhead(toParser(stopAt)));
}

/**
 * Skips input up to a match of `parser`, which is left unread, or to the end of the input.
 *
 * @example
 * skipUntil(";").parse("a b; c", { prefix: true }); // => { ok: true, value: undefined, end: 3 }
 */
export function skipUntil<P extends AnyParserLike>(parser: P): Parser<undefined, InputOf<P>> {
  return skipTo(lookAhead(toParser(parser)));
}

/**
 * Skips from `open` to the `close` that matches it. It fails if either is missing.
 *
 * @example
 * balanced("(", ")").parse("(a (b)) c", { prefix: true }); // => { ok: true, value: undefined, end: 7 }
 */
export function balanced<Open extends AnyParserLike, Close extends AnyParserLike>(
  open: Open,
  close: Close & OneKind<InputOf<Open | Close>>,
): Parser<undefined, InputOf<Open | Close>> {
  return skipBalanced(toParser(open), toParser(close));
}
