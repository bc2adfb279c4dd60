import { demand } from "../core/errors.js";
import { rejectAt } from "../core/failure.js";
import { demandCount, withCount } from "../core/count.js";
import { bounds, emptyRound, repeat } from "../core/kinds/repeat/repeat.js";
import { asParser } from "../core/parser.js";
import { RETRY, STOP } from "../core/state.js";
import type { KnownOptions, NotAStep, OptionOf, Parser, Repeated } from "../core/types.js";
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
  // Written out, as the smallest programs use `many` and would pay for a general check.
  demand(
    typeof (options ?? {}) === "object" && !(options as Partial<Parser<unknown>>)?.parseOrThrow,
    "write parser.pipe(many()) or many({ min, max })",
  );
  const limits = bounds(options?.min, options?.max);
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
export function times<Count extends number | bigint>(
  count: Count,
): <T, I>(parser: Parser<T, I>) => Parser<Repeated<T, Count>, I> {
  demandCount(count, "times");
  return (parser) =>
    withCount(count, "times", (size) =>
      repeat(asParser(parser), { min: size, max: size, onEmpty: withinInput }),
    );
}

/** The count may come from the input, so empty rounds must not make up more than its length. */
const withinInput: typeof emptyRound = (state, node, at, count, before) => {
  const action = emptyRound(state, node, at, count, before);
  if (action === RETRY || node.max <= state.base + state.length) return action;
  state.more?.();
  rejectAt(state, `a count of ${node.max} is more than the input can supply`, at, at);
  return STOP;
};
