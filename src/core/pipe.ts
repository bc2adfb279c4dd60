import type { Pipe } from "./pipe-overloads.js";

/**
 * Composes operators into one, left to right.
 *
 * @example
 * const list = pipe(sepBy(","), between("[", "]"));
 * integer().pipe(list).parseOrThrow("[1,2]"); // => [1, 2]
 */
export const pipe = ((...steps: ((value: unknown) => unknown)[]) =>
  (value: unknown) =>
    steps.reduce((current, step) => step(current), value)) as Pipe;
