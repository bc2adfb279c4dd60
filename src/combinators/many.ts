import { countParser, isNumeric, type Count } from "./counted/count.js";
import { demand } from "../core/errors.js";
import { bounds, repeat } from "../core/kinds/repeat/repeat.js";
import { countedRounds } from "./counted/kind.js";
import { asParser } from "../core/parser.js";
import type {
  Joinable,
  KnownOptions,
  NotAStep,
  OptionOf,
  Parser,
  Repeated,
} from "../core/types.js";
import { refuseUncalled } from "../core/uncalled.js";

/** The options of `many`. */
export interface ManyOptions {
  /** The fewest items; 0 by default. */
  min?: number | undefined;
  /** The most items, after which it stops; no limit by default. */
  max?: number | undefined;
}

/**
 * Repeats this parser for as long as it matches, and yields an array.
 *
 * @example
 * digit().pipe(many()).parseOrThrow("12"); // => ["1", "2"]
 * digit().pipe(many({ min: 3 })).parse("12").ok; // => false
 */
export function many<const Options extends ManyOptions = { min: 0 }>(
  this: NotAStep,
  options?: KnownOptions<Options, ManyOptions>,
): <T, I>(parser: Parser<T, I>) => Parser<Repeated<T, OptionOf<Options, "min">>, I> {
  refuseUncalled(options, "many");
  demand(
    typeof (options ?? {}) === "object",
    "many needs options: write many({ min, max }), or times(count)",
  );
  const limits = bounds("many", options?.min, options?.max);
  return (parser) => repeat(asParser(parser), limits);
}

/**
 * Repeats this parser at least once.
 *
 * @example
 * digit().pipe(many1()).parse("").ok; // => false
 */
export function many1(this: NotAStep): <T, I>(parser: Parser<T, I>) => Parser<[T, ...T[]], I>;
export function many1(given?: unknown): <T, I>(parser: Parser<T, I>) => Parser<[T, ...T[]], I> {
  refuseUncalled(given, "many1");
  return many({ min: 1 });
}

/**
 * Repeats this parser exactly `count` times. It fails on a count that is negative or too large.
 *
 * @example
 * digit().pipe(times(2)).parseOrThrow("12"); // => ["1", "2"]
 */
export function times<Rounds extends number | bigint>(
  count: Rounds,
): <T, I>(parser: Parser<T, I>) => Parser<Repeated<T, Rounds>, I>;
/**
 * Reads a count, then matches this parser that many times.
 *
 * @example
 * letter().pipe(times(integer())).parseOrThrow("2ab"); // => ["a", "b"]
 */
export function times<Other = unknown>(
  count: Count<Other>,
): <T, I>(parser: Joinable<T, I, Other>) => Parser<T[], I & Other>;
export function times(count: unknown): (parser: never) => unknown {
  const rounds = isNumeric(count) ? count : countParser(count, "times");
  return (parser) => countedRounds(rounds, asParser(parser));
}
