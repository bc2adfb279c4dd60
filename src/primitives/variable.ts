import { BE_EMPTY, CALL_BACK, SET_VARIABLES, type Abilities } from "../core/abilities.js";
import { demandFunction } from "../core/arguments.js";
import { guardEffect } from "../core/failure.js";
import { primitive } from "../core/kinds/primitive.js";
import type { Parser } from "../core/types.js";
import { readVariable, changeVariable, type Variable } from "../core/variables.js";

/**
 * Makes typed state that starts afresh in each run, and that backtracking restores.
 *
 * @example
 * const count = variable(0);
 * letter().pipe(next(count.update((n) => n + 1)), many()).parseOrThrow("abc"); // => [1, 2, 3]
 */
export function variable<T>(initial: T): Variable<T> {
  const access = (name: string, can: Abilities, change: (current: T) => T): Parser<T, unknown> =>
    primitive({ name, can: BE_EMPTY | can, like: () => /(?:)/ }, (state, at) => {
      guardEffect(state);
      const value = change(readVariable(state, self, initial) as T);
      changeVariable(state, self, initial, value);
      state.end = at;
      return value;
    });
  const reader = (): Parser<T, unknown> =>
    primitive({ name: "get", can: BE_EMPTY, like: () => /(?:)/, gets: self }, (state, at) => {
      guardEffect(state);
      state.end = at;
      return readVariable(state, self, initial);
    });
  const self: Variable<T> = Object.freeze({
    initial,
    get: reader,
    set: (value: T) => access("set", SET_VARIABLES, () => value),
    update(fn: (current: T) => T) {
      demandFunction(fn, "update");
      return access("update", SET_VARIABLES | CALL_BACK, fn);
    },
  });
  return self;
}
