import { rejectAt } from "../core/failure.js";
import { withCount } from "../core/kernel/count.js";
import { bounds, repeat } from "../core/kernel/repeat.js";
import { kernelOf } from "../core/parser.js";
import type { State } from "../core/state.js";
import type { Parser, Repeated } from "../core/types.js";

/**
 * Repeats this parser for as long as it matches, and yields an array.
 *
 * @example
 * digit().pipe(many()).parseOrThrow("12"); // => ["1", "2"]
 * digit().pipe(many({ min: 3 })).parse("12").ok; // => false
 */
export function many<Min extends number = 0>(options?: {
  min?: Min | undefined;
  max?: number | undefined;
}): <T, I>(parser: Parser<T, I>) => Parser<Repeated<T, Min>, I> {
  const limits = bounds(options?.min, options?.max);
  return (parser) => repeat(kernelOf(parser), limits);
}

/**
 * Repeats this parser at least once.
 *
 * @example
 * digit().pipe(many1()).parse("").ok; // => false
 */
export function many1(): <T, I>(parser: Parser<T, I>) => Parser<[T, ...T[]], I> {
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
): <T, I>(
  parser: Parser<T, I>,
) => Parser<Repeated<T, [Count] extends [number] ? Count : number>, I> {
  return (parser) =>
    withCount(count, "times", (size) =>
      repeat(kernelOf(parser), { min: size, max: size, mayBeEmpty: withinInput(size) }),
    );
}

/** The count may come from the input, so empty rounds must not make up more than its length. */
function withinInput(count: number): (state: State, at: number) => boolean {
  return (state, at) => {
    if (count <= state.base + state.length) return true;
    state.more?.();
    rejectAt(state, `a count of ${count} is more than the input can supply`, at, at);
    return false;
  };
}
