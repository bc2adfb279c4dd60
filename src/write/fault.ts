// Why a value was not written. Alternatives fail all the time, so a fault is cheap to make, and is
// put into words only if it becomes the error.
import { listOf } from "../core/diagnostic.js";
import { show } from "./values.js";

// The scores of flaws. Each part that was written before one adds to its score.
/** The value is plainly another alternative's. */
export const FOREIGN = -2;
/** A user's function has turned it down. */
export const DECLINED = -1;
/** It is not what was expected. */
export const UNEXPECTED = 0;
/** It is of the right sort, and fails a check. */
export const INVALID = 1;
/** All of it was written, and then a lookahead failed. */
export const MISREAD = 64;

/** What is wrong with one value. */
export interface Flaw {
  /** How far the writing had got, to rank alternatives by. */
  readonly score: number;
  readonly value: unknown;
  /** What would have been written; or a function of the value that gives the whole reason. */
  readonly reason: string | readonly string[] | ((value: unknown) => string);
  readonly inner: undefined;
  /** For a lookahead that failed: its offset, at which a part further in may be to blame. */
  readonly at?: number;
}

/** A fault in the part of `holder` that is under `key`. */
export interface Step {
  readonly score: number;
  readonly holder: unknown;
  readonly key: string | number;
  readonly value: unknown;
  readonly inner: Fault;
  /** The function that made `holder` of another value, if one did. */
  readonly backward?: (value: unknown) => unknown;
}

export type Fault = Flaw | Step;

export const tooDeep = (): string => "nested too deeply";

/** The reason of a rule that has come back to itself with the value that it started with. */
export const noProgress = (): string => "no alternative can write this value";

const MAX_LISTED = 8;

/** The fault that got further. Where both only expected something else, it expects either. */
function further(first: Fault, second: Fault): Fault {
  if (second.score > first.score) return second;
  if (second.score < first.score) return first;
  if (first.inner && second.inner) {
    const samePlace = first.holder === second.holder && first.key === second.key;
    return samePlace && !first.inner.inner
      ? { ...first, inner: further(first.inner, second.inner) }
      : first;
  }
  if (first.inner || second.inner) return first.inner ? first : second;
  if (typeof second.reason === "function") return first;
  if (typeof first.reason === "function") return second;
  if (first.value !== second.value) return first;
  return { ...first, reason: [first.reason, second.reason].flat() };
}

export function reasonOf(fault: Fault): string {
  while (fault.inner) fault = fault.inner;
  const { reason, value } = fault;
  if (typeof reason === "function") return reason(value);
  const all = [...new Set([reason].flat())];
  const names = all.length > MAX_LISTED ? [...all.slice(0, MAX_LISTED - 1), "the like"] : all;
  const list = listOf(names);
  return list ? `expected ${list}, found ${show(value)}` : "the grammar allows nothing here";
}

export function withNote(fault: Fault, note: string): Fault {
  if (fault.inner) return { ...fault, inner: withNote(fault.inner, note) };
  return { ...fault, reason: () => `${reasonOf(fault)} (${note})` };
}

/** Those of the alternatives of a choice, latest first. */
export interface Faults {
  readonly fault: Fault;
  readonly earlier: Faults | undefined;
}

/** The fault of a choice. Where each alternative has turned the value down at once, none is nearest. */
export function furthestOf(list: Faults | undefined, value: unknown): Fault {
  const faults: Fault[] = [];
  for (; list; list = list.earlier) faults.push(list.fault);
  faults.reverse();
  const best = faults.reduce(further);
  if (best.score !== DECLINED || best.inner) return best;
  const reason = (): string => {
    const start = `no alternative takes ${show(value)}: `;
    const declined = faults.filter((fault) => !fault.inner && fault.score === DECLINED);
    const reasons = declined.map((fault) => reasonOf(fault).replace(start, ""));
    return start + [...new Set(reasons)].slice(0, MAX_LISTED).join("; ");
  };
  return { ...best, value, reason };
}
