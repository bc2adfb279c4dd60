import type { Pipe, Step } from "./pipe-overloads.js";

export function applySteps(value: unknown, steps: readonly Step<unknown, unknown>[]): unknown {
  return steps.reduce((current, step) => step(current), value);
}

/**
 * Composes operators into one, left to right.
 *
 * @example
 * const list = pipe(sepBy(","), between("[", "]"));
 * integer().pipe(list).parseOrThrow("[1,2]"); // => [1, 2]
 */
export const pipe = ((...steps: Step<unknown, unknown>[]) =>
  (value: unknown) =>
    applySteps(value, steps)) as Pipe;
