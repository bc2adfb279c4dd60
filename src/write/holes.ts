// A length comes before what it measures. A guess is written for it, and is overwritten if the true
// value is as wide. If not, nothing is moved, which would take quadratic time in nested fields:
// the pass goes on to learn every other length, and the next one starts from those.
import type { CoreParser } from "../core/node.js";
import { ITEMS } from "../core/state.js";
import { same } from "./equal.js";
import { lengthen, startOf, type Output } from "./output.js";
import type { Write } from "./part.js";
import type { Hole, Variable } from "./records.js";
import { assign } from "./variables.js";

/** The value of a hole for which no guess could be written. */
export const NO_GUESS = /* @__PURE__ */ Symbol("no guess");

/** Writes something for a part, and gives its value or `NO_GUESS`. */
export type Guess = (out: Output) => unknown;

/** Guesses the first of some values that can be written. */
export function guessing(write: Write, values: readonly unknown[]): Guess {
  return (out) => {
    const { length, tail } = out;
    const changes = out.journal.length;
    for (const value of values) {
      if (write(out, value)) return value;
      out.rewind(length, changes, tail);
    }
    return NO_GUESS;
  };
}

export function openHole(out: Output, parser: CoreParser, write: Write, guess: Guess): Hole {
  const { length, tail, kind, field, holes, journal } = out;
  const changes = journal.length;
  const earlier = out.attempt.guesses[holes.length];
  let value = earlier?.parser === parser ? guessing(write, [earlier.value])(out) : NO_GUESS;
  if (value === NO_GUESS) value = guess(out);
  const at = out.length > length ? startOf(length, tail) : length;
  const width = out.length - at;
  const sealed = journal.length > changes;
  const { dependence } = out;
  const hole = { parser, at, width, kind, field, value, open: true, sealed, dependence };
  holes.push(hole);
  journal.push({ undo: () => holes.pop() });
  return hole;
}

/** The variables that have been set since a hole's guess was written. */
function setSince({ setAt }: Output, hole: Hole): Variable[] {
  return setAt ? [...setAt.keys()].filter((each) => setAt.get(each)! > hole.dependence) : [];
}

/** Puts a value in a hole's place. It is written at the end first, to learn its width. */
function reviseHole(out: Output, hole: Hole, write: Write, value: unknown): boolean {
  if (same(value, hole.value)) return true;
  const { length, tail, kind, journal } = out;
  const changes = journal.length;
  const overwritten = setSince(out, hole);
  out.tail = undefined;
  out.kind = hole.kind;
  const written = write(out, value);
  const width = out.length - length;
  const fits = written && width === hole.width && !hole.sealed && journal.length === changes;
  if (fits) for (let i = 0; i < width; i++) out.units[hole.at + i] = out.units[length + i]!;
  const stored = journal.length > changes ? new Map(out.variables) : undefined;
  out.kind = kind;
  out.rewind(length, changes, tail);
  if (!written) return false;
  // The rest of the pass sees what the true value stores, and not what the guess did.
  stored?.forEach((content, variable) => {
    if (!overwritten.includes(variable)) assign(out, variable, content);
  });
  if (!fits) {
    const old = hole.value;
    journal.push({ undo: () => (hole.value = old) });
    lengthen(out, hole.field, hole.kind === ITEMS ? 0 : width - hole.width);
  }
  hole.value = value;
  return true;
}

export function fillHole(out: Output, hole: Hole, write: Write, value: unknown): boolean {
  if (!reviseHole(out, hole, write, value)) return false;
  hole.open = false;
  out.journal.push({ undo: () => (hole.open = true) });
  return true;
}

/** For whoever has made something of the output since there were this many holes. */
export function sealHoles({ holes }: Output, from: number): void {
  for (let i = from; i < holes.length; i++) holes[i]!.sealed = true;
}
