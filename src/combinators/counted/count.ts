import { FAIL } from "../../core/abilities.js";
import { GrammarError } from "../../core/errors.js";
import { guardEffect, rejectAt } from "../../core/failure.js";
import { constant } from "../../core/kinds/literal/literal.js";
import { primitive } from "../../core/kinds/primitive.js";
import type { CoreParser } from "../../core/node.js";
import { isParser } from "../../core/parser.js";
import type { State } from "../../core/state.js";
import type { Parser } from "../../core/types.js";

/** How many, or where: a number, or a parser that reads one first. */
export type Count<I = string> = number | bigint | Parser<number | bigint, I>;

export function isNumeric(count: unknown): count is number | bigint {
  return typeof count === "number" || typeof count === "bigint";
}

/** A count as a parser. */
export function countParser(count: unknown, caller: string): CoreParser {
  if (isNumeric(count)) return constant(count);
  if (isParser(count)) return count as CoreParser;
  throw new GrammarError(caller + " needs a number, or a parser of one");
}

/** The value of a count's parser, as a number. */
export function numberOf(count: unknown, caller: string): number {
  if (isNumeric(count)) return Number(count);
  throw new GrammarError(`${caller} needs a number, but its count's parser gave a ${typeof count}`);
}

function isSize(size: number): boolean {
  return size >= 0 && Number.isInteger(size);
}

/** Counts often come from the input, so one that makes no sense is a failure, not an exception. */
function rejectCount(state: State, count: number | bigint, at: number): undefined {
  const message = `a count of ${count} is ${count < 0 ? "negative" : "not a whole number"}`;
  return rejectAt(state, "bad-count", message, at, at);
}

/** A count that was read up to `at`, as a size. If it makes no sense, this fails and gives -1. */
export function sizeOf(state: State, count: unknown, at: number, caller: string): number {
  if (typeof count === "number" && count >>> 0 === count) return count;
  const size = numberOf(count, caller);
  return isSize(size) ? size : (rejectCount(state, count as number | bigint, at) ?? -1);
}

/** The parser that `make` gives for a known count, or one that fails if that makes no sense. */
export function withCount(
  count: number | bigint,
  caller: string,
  make: (size: number) => CoreParser,
): CoreParser {
  const size = Number(count);
  if (isSize(size)) return make(size);
  return primitive({ name: caller, can: FAIL }, (state, at) => {
    guardEffect(state);
    return rejectCount(state, count, at);
  });
}

/** Before `reachedEnd`: tells a stream how far a declared length says that the input must go. */
export function declareEnd(state: State, end: number): void {
  if (state.monitor) state.shared.declaredEnd = end;
}
