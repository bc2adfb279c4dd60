import type { State, Variables } from "./state.js";
import type { Parser } from "./types.js";

/** Typed state that belongs to one run, and that backtracking restores. */
export interface Variable<T> {
  /** The value that each run starts with. */
  readonly initial: T;
  /** Yields the current value. */
  get(): Parser<T, unknown>;
  /** Sets the value, and yields it. */
  set(value: T): Parser<T, unknown>;
  /** Sets the value to `fn(current)`, and yields that. Make a new value; do not change the old. */
  update(fn: (current: T) => T): Parser<T, unknown>;
}

export function readVariable(state: State, key: unknown, initial?: unknown): unknown {
  return state.variables?.has(key) ? state.variables.get(key) : initial;
}

/** A variable at its initial value has no entry, so that equal states have equal maps. */
export function writeVariable(state: State, key: unknown, value: unknown, initial?: unknown): void {
  const variables = new Map(state.variables);
  if (Object.is(value, initial)) variables.delete(key);
  else variables.set(key, value);
  state.variables = variables.size ? variables : undefined;
}

export function sameVariables(first: Variables, second: Variables): boolean {
  if (first === second) return true;
  if (!first || first.size !== second?.size) return false;
  for (const [key, value] of first) {
    if (!second.has(key) || !Object.is(second.get(key), value)) return false;
  }
  return true;
}
