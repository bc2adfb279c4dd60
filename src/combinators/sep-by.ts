import { demandOptions } from "../core/arguments.js";
import { bounds } from "../core/kinds/repeat/repeat.js";
import { separated } from "../core/kinds/repeat/separated.js";
import type { CoreParser } from "../core/node.js";
import { asParser } from "../core/parser.js";
import { toParser } from "../core/to-parser.js";
import type {
  AnyParserLike,
  ByFlag,
  InputOf,
  Joinable,
  KnownOptions,
  NotAStep,
  OptionOf,
  Parser,
  Repeated,
  ValueOf,
} from "../core/types.js";
import type { ManyOptions } from "./many.js";

/** The options of `sepBy` and `sepBy1`. */
export interface SepByOptions extends ManyOptions {
  /** Reads a separator after the last item, which is otherwise left unread. */
  trailing?: boolean | undefined;
  /** Yields `{ items, separators }` in place of the items. */
  keepSeparators?: boolean | undefined;
}

/** What `sepBy` yields: the items, or with `keepSeparators` the separators too. */
export type Listed<Items, Separator, Options> = ByFlag<
  OptionOf<Options, "keepSeparators">,
  { items: Items; separators: Separator[] },
  Items
>;

function listOperator(
  caller: string,
  separator: AnyParserLike,
  options: SepByOptions,
  least: number,
): (parser: unknown) => CoreParser {
  const between = toParser(separator);
  demandOptions(options, caller);
  const { min, max, trailing, keepSeparators } = options;
  const settings = {
    ...bounds(caller, min === 0 ? least : (min ?? least), max),
    trailing,
    keepSeparators,
  };
  return (parser) => separated(asParser(parser), between, settings);
}

/**
 * Repeats this parser with a separator in between, and yields an array.
 *
 * @example
 * integer().pipe(sepBy(",", { trailing: true })).parseOrThrow("1,2,"); // => [1, 2]
 * integer().pipe(sepBy(oneOf(",;"), { keepSeparators: true })).parseOrThrow("1;2"); // => { items: [1, 2], separators: [";"] }
 */
export function sepBy<S extends AnyParserLike, const Options extends SepByOptions = { min: 0 }>(
  this: NotAStep,
  separator: S,
  options: KnownOptions<Options, SepByOptions> = {} as never,
): <T, I>(
  parser: Joinable<T, I, InputOf<S>>,
) => Parser<Listed<Repeated<T, OptionOf<Options, "min">>, ValueOf<S>, Options>, I & InputOf<S>> {
  return listOperator("sepBy", separator, options, 0);
}

/**
 * Repeats this parser at least once, with a separator in between.
 *
 * @example
 * letter().pipe(sepBy1(".")).parseOrThrow("a.b"); // => ["a", "b"]
 */
export function sepBy1<S extends AnyParserLike, const Options extends SepByOptions = { min: 1 }>(
  this: NotAStep,
  separator: S,
  options: KnownOptions<Options, SepByOptions> = {} as never,
): <T, I>(
  parser: Joinable<T, I, InputOf<S>>,
) => Parser<Listed<[T, ...T[]], ValueOf<S>, Options>, I & InputOf<S>> {
  return listOperator("sepBy1", separator, options, 1);
}
