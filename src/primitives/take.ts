import { BE_EMPTY, CONSUME, FAIL, MATCH } from "../core/abilities.js";
import { demandSynchronous } from "../core/arguments.js";
import { withCount } from "../core/count.js";
import { expecting, failAt } from "../core/failure.js";
import { primitive } from "../core/kinds/primitive.js";
import { repeat } from "../core/kinds/repeat/repeat.js";
import { matched } from "../core/kinds/transform/transform.js";
import { codePointLength, unit } from "../core/kinds/unit.js";
import { TEXT } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";

/**
 * Reads exactly `count` code points. It fails on a count that is negative or too large.
 *
 * @example
 * take(2).parseOrThrow("a😀"); // => "a😀"
 */
export function take(count: number | bigint): Parser<string> {
  return withCount(count, "take", (size) => {
    const failure = expecting(size === 1 ? "1 character" : `${size} characters`);
    const like = (): RegExp => new RegExp(`[^]{${size}}`, "u");
    return primitive(
      { name: "take", reads: TEXT, can: size ? CONSUME | FAIL : BE_EMPTY, like },
      (state, at, keep) => {
        const input = state.input as string;
        let end = at;
        let left = size;
        for (; left && left <= state.length - end; left--) end += codePointLength(input, end);
        if (left) {
          state.more?.();
          return failAt(state, at, failure);
        }
        state.end = end;
        return keep ? input.slice(at, end) : undefined;
      },
    );
  });
}

/**
 * Reads code points for as long as they pass a test, which may be not at all.
 *
 * @example
 * takeWhile((char) => char !== ";").parse("ab;c", { prefix: true }); // => { ok: true, value: "ab", end: 2 }
 */
export function takeWhile(test: (char: string) => boolean): Parser<string> {
  demandSynchronous(test, "takeWhile");
  return matched(
    repeat(unit({ reads: TEXT, test, failure: expecting() }), { min: 0, max: Infinity }),
  );
}

/**
 * Reads all the remaining text.
 *
 * @example
 * string("#").pipe(next(rest())).parseOrThrow("#a\nb"); // => "a\nb"
 */
export function rest(this: NotAStep): Parser<string>;
export function rest(given?: unknown): Parser<string> {
  refuseAsStep(given, "rest");
  return primitive(
    { name: "rest", reads: TEXT, can: MATCH, like: () => /[^]*/ },
    (state, at, keep) => {
      state.more?.();
      state.end = state.length;
      return keep ? state.input.slice(at) : undefined;
    },
  );
}
