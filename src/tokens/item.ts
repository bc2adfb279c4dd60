import { demandSynchronous } from "../core/arguments.js";
import { demand } from "../core/errors.js";
import { expecting } from "../core/failure.js";
import { unit } from "../core/kinds/unit.js";
import { ITEMS } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";

/**
 * Reads one item of an array, if it passes a test. A type guard narrows it.
 *
 * @example
 * const number = item((value) => typeof value === "number", "a number");
 * number.pipe(many()).parseOrThrow([1, 2]); // => [1, 2]
 * number.parseOrThrow(["x"]); // throws ParseError: 1:1: expected a number, found "x"
 */
export function item<T, Narrowed extends T>(
  test: (item: T) => item is Narrowed,
  name: string,
): Parser<Narrowed, readonly NoInfer<T>[]>;
/**
 * Reads one item of an array, if it passes a test.
 *
 * @example
 * item((value: number) => value > 0, "a positive number").parseOrThrow([3]); // => 3
 */
export function item<T>(
  test: (item: T) => boolean,
  name: string,
): Parser<NoInfer<T>, readonly NoInfer<T>[]>;
export function item<T>(test: (item: T) => boolean, name: string): Parser<T, readonly T[]> {
  demandSynchronous(test, "item");
  demand(typeof name === "string", "item needs a name for its errors");
  return unit({ reads: ITEMS, test, failure: expecting(name) });
}

/**
 * Reads any one item of an array. Its type is `unknown` unless one is given, as `anyItem<Token>()`.
 *
 * @example
 * seq(anyItem(), anyItem()).parseOrThrow([null, "a"]); // => [null, "a"]
 */
export function anyItem<T = unknown>(this: NotAStep): Parser<NoInfer<T>, readonly NoInfer<T>[]>;
export function anyItem<T = unknown>(given?: unknown): Parser<NoInfer<T>, readonly NoInfer<T>[]> {
  refuseAsStep(given, "anyItem");
  return unit({ reads: ITEMS, test: () => true, failure: expecting("any item"), example: null });
}
