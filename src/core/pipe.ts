import { applySteps } from "./parser.js";
import type { Pipe } from "./pipe-overloads.js";

/**
 * Composes operators into one, left to right.
 *
 * @example
 * const list = pipe(sepBy(","), between("[", "]"));
 * integer().pipe(list).parseOrThrow("[1,2]"); // => [1, 2]
 */
export const pipe = ((...steps: unknown[]) =>
  (value: unknown) =>
    applySteps(value, steps)) as Pipe;
