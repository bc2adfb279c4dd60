import { FAIL } from "./abilities.js";
import { demand } from "./errors.js";
import { guardEffect, rejectAt } from "./failure.js";
import { primitive } from "./kinds/primitive.js";
import type { CoreParser } from "./node.js";

export function demandCount(count: unknown, caller: string): void {
  demand(typeof count === "number" || typeof count === "bigint", caller + " needs a number");
}

/** Counts often come from the input, so one that makes no sense is a failure, not an exception. */
export function withCount(
  count: number | bigint,
  caller: string,
  make: (count: number) => CoreParser,
): CoreParser {
  demandCount(count, caller);
  const size = Number(count);
  if (size >= 0 && Number.isInteger(size)) return make(size);
  const message = `a count of ${count} is ${size < 0 ? "negative" : "not a whole number"}`;
  return primitive({ name: caller, can: FAIL }, (state, at) => {
    guardEffect(state);
    return rejectAt(state, "bad-count", message, at, at);
  });
}
