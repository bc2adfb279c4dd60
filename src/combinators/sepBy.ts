import { bounds } from "../core/kernel/repeat.js";
import { separated } from "../core/kernel/separated.js";
import { kernelOf } from "../core/parser.js";
import { toKernel } from "../core/to-kernel.js";
import type { AnyParserLike, InputOf, Joinable, Parser, Repeated, ValueOf } from "../core/types.js";

/** The options of `sepBy` and `sepBy1`. */
export interface SepByOptions<Min extends number = number, Keep extends boolean = boolean> {
  min?: Min | undefined;
  max?: number | undefined;
  /** Reads a separator after the last item, which is otherwise left unread. */
  trailing?: boolean | undefined;
  /** Yields `{ items, separators }` in place of the items. */
  keepSeparators?: Keep | undefined;
}

type Listed<Items, Separator, Keep extends boolean> = Keep extends true
  ? { items: Items; separators: Separator[] }
  : Items;

/**
 * Repeats this parser with a separator in between, and yields an array.
 *
 * @example
 * integer().pipe(sepBy(",", { trailing: true })).parseOrThrow("1,2,"); // => [1, 2]
 * integer().pipe(sepBy(oneOf(",;"), { keepSeparators: true })).parseOrThrow("1;2"); // => { items: [1, 2], separators: [";"] }
 */
export function sepBy<
  S extends AnyParserLike,
  Min extends number = 0,
  Keep extends boolean = false,
>(
  separator: S,
  options: SepByOptions<Min, Keep> = {},
): <T, I>(
  parser: Joinable<T, I, InputOf<S>>,
) => Parser<Listed<Repeated<T, Min>, ValueOf<S>, Keep>, I & InputOf<S>> {
  const between = toKernel(separator);
  const settings = { ...options, ...bounds(options.min, options.max) };
  return (parser) => separated(kernelOf(parser), between, settings);
}

/**
 * Repeats this parser at least once, with a separator in between.
 *
 * @example
 * letter().pipe(sepBy1(".")).parseOrThrow("a.b"); // => ["a", "b"]
 */
export function sepBy1<S extends AnyParserLike, Keep extends boolean = false>(
  separator: S,
  options: SepByOptions<number, Keep> = {},
): <T, I>(
  parser: Joinable<T, I, InputOf<S>>,
) => Parser<Listed<[T, ...T[]], ValueOf<S>, Keep>, I & InputOf<S>> {
  return sepBy<S, 1, Keep>(separator, { ...options, min: (options.min || 1) as 1 });
}
