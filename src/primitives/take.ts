import { declareEnd, type Count } from "../combinators/counted/count.js";
import { countedUnits, type UnitReader } from "../combinators/counted/kind.js";
import { MATCH } from "../core/abilities.js";
import { demandSynchronous } from "../core/arguments.js";
import { expecting, failAt } from "../core/failure.js";
import { characterLength, restOf, sliceOf } from "../core/input.js";
import { primitive } from "../core/kinds/primitive.js";
import { repeat } from "../core/kinds/repeat/repeat.js";
import { matched } from "../core/kinds/transform/transform.js";
import { unit } from "../core/kinds/unit.js";
import { TEXT, type State } from "../core/state.js";
import type { NotAStep, Parser } from "../core/types.js";
import { refuseAsStep } from "../core/uncalled.js";

function readCharacters(state: State, at: number, count: number, keep: boolean): unknown {
  let end = at;
  let left = count;
  for (; left && left <= state.length - end; left--) end += characterLength(state, end);
  if (left) {
    declareEnd(state, end + left);
    state.monitor?.reachedEnd({ length: end + left });
    return failAt(state, at, expecting(count === 1 ? "1 character" : `${count} characters`));
  }
  state.end = end;
  return keep ? sliceOf(state, at, end) : undefined;
}

let reader: UnitReader | undefined;

/**
 * Reads exactly `count` code points. It fails on a count that is negative or too large.
 *
 * @example
 * take(2).parseOrThrow("a😀"); // => "a😀"
 */
export function take(count: Count): Parser<string> {
  reader ??= {
    name: "take",
    reads: TEXT,
    read: readCharacters,
    like: /[^]/u,
    units: { type: "characters" },
    known: [],
  };
  return countedUnits(reader, count);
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
    { name: "rest", reads: TEXT, can: MATCH, like: () => /[^]*/, spelling: { type: "rest" } },
    (state, at, keep) => {
      const text = restOf(state, at);
      state.end = state.length;
      return keep ? text : undefined;
    },
  );
}
