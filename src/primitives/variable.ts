import { demandFunction } from "../core/arguments.js";
import { guardEffect } from "../core/failure.js";
import { primitive } from "../core/kinds/primitive.js";
import type { Parser } from "../core/types.js";
import { readVariable, writeVariable, type Variable } from "../core/variables.js";

/**
 * Makes typed state that starts afresh in each run, and that backtracking restores.
 *
 * @example
 * const count = variable(0);
 * letter().pipe(next(count.update((n) => n + 1)), many()).parseOrThrow("abc"); // => [1, 2, 3]
 */
export function variable<T>(initial: T): Variable<T> {
  const access = (name: string, change: (current: T) => T): Parser<T, unknown> =>
    primitive({ name, empty: true, like: () => /(?:)/ }, (state, at) => {
      guardEffect(state);
      const current = readVariable(state, self, initial) as T;
      const value = change(current);
      if (!Object.is(value, current)) writeVariable(state, self, value, initial);
      state.end = at;
      return value;
    });
  const self: Variable<T> = Object.freeze({
    initial,
    get: () => access("get", (current) => current),
    set: (value: T) => access("set", () => value),
    update(fn: (current: T) => T) {
      demandFunction(fn, "update");
      return access("update", fn);
    },
  });
  return self;
}
