import { ANYTHING, SET_VARIABLES } from "../core/abilities.js";
import { demandSynchronous } from "../core/arguments.js";
import { expecting, failAt, haltMistake } from "../core/failure.js";
import { rawInput, sliceOf } from "../core/input.js";
import { primitive } from "../core/kinds/primitive.js";
import type { Constant, Parser } from "../core/types.js";

/** What a `custom` function returns: a value and the offset where it ends, or what it expected. */
export type CustomResult<T> =
  | { value: T; end: number; expected?: undefined }
  | { expected: string | readonly string[]; value?: undefined; end?: undefined };

/**
 * Makes a primitive from a function of the raw input and an offset.
 *
 * @example
 * const toColon = custom((input, offset) => {
 *   const end = input.indexOf(":", offset);
 *   return end < 0 ? { expected: "a key" } : { value: input.slice(offset, end), end };
 * });
 * toColon.pipe(skip(":")).parseOrThrow("a b:"); // => "a b"
 */
export function custom<
  T extends Constant = never,
  I = string,
  Result extends CustomResult<Constant> = CustomResult<T>,
>(
  // Inferring `T` itself would add the `undefined` that stands for a failure's absent value.
  read: (input: I, offset: number) => Result,
): Parser<Extract<Result, { end: number }>["value"], I> {
  demandSynchronous(read, "custom");
  return primitive(
    { name: "custom", can: ANYTHING & ~SET_VARIABLES, needsWholeInput: true },
    (state, at) => {
      const { length, monitor, local } = state;
      const input = rawInput(state);
      if (monitor && !monitor.hasAll?.())
        return haltMistake(state, "custom cannot be used in a stream");
      // Inside a binary field, it sees that field alone.
      const floor = local.floor ?? 0;
      const seen = floor || length < input.length ? sliceOf(state, floor, length) : input;
      const { value, end, expected } = Object(read(seen as I, at - floor)) as CustomResult<T>;
      if (expected !== undefined) return failAt(state, at, expecting(...[expected].flat()));
      if (!Number.isInteger(end) || floor + end < at || floor + end > length) {
        return haltMistake(
          state,
          "custom must return { expected }, or { value, end } with end from the offset to the input's length",
        );
      }
      state.end = floor + end;
      return value;
    },
  );
}
