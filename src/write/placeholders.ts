// A length comes before what it measures. A guess is written for it, and is overwritten if the true
// value is as wide. If not, nothing is moved, which would take quadratic time in nested fields:
// the pass goes on to learn every other length, and the next one starts from those.
import type { CoreParser } from "../core/node.js";
import { ITEMS } from "../core/state.js";
import { same } from "./equal.js";
import { lengthen, startOf, type Output } from "./output.js";
import type { Write } from "./part.js";
import type { Placeholder, Variable } from "./records.js";
import { assign } from "./variables.js";

/** The value of a placeholder for which no guess could be written. */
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

function placeholdersOf(out: Output, parser: CoreParser): Placeholder[] {
  const byParser = (out.placeholdersByParser ??= new Map<CoreParser, Placeholder[]>());
  if (!byParser.has(parser)) byParser.set(parser, []);
  return byParser.get(parser)!;
}

export function openPlaceholder(
  out: Output,
  parser: CoreParser,
  write: Write,
  guess: Guess,
): Placeholder {
  const { length, tail, kind, field, placeholders, journal } = out;
  const changes = journal.length;
  const own = placeholdersOf(out, parser);
  const earlier = out.effort.guesses?.get(parser)?.[own.length];
  let value = earlier ? guessing(write, [earlier.value])(out) : NO_GUESS;
  if (value === NO_GUESS) value = guess(out);
  const at = out.length > length ? startOf(length, tail) : length;
  const width = out.length - at;
  const sealed = journal.length > changes;
  const { dependence } = out;
  const placeholder = { parser, at, width, kind, field, value, open: true, sealed, dependence };
  placeholders.push(placeholder);
  own.push(placeholder);
  journal.push({ undo: () => placeholders.pop() }, { undo: () => own.pop() });
  return placeholder;
}

/** The variables that have been set since a placeholder's guess was written. */
function setSince({ setAt }: Output, placeholder: Placeholder): Variable[] {
  return setAt ? [...setAt.keys()].filter((each) => setAt.get(each)! > placeholder.dependence) : [];
}

/** Puts a value in a placeholder's place. It is written at the end first, to learn its width. */
function revisePlaceholder(
  out: Output,
  placeholder: Placeholder,
  write: Write,
  value: unknown,
): boolean {
  if (same(value, placeholder.value)) return true;
  const { length, tail, kind, journal } = out;
  const changes = journal.length;
  const overwritten = setSince(out, placeholder);
  out.tail = undefined;
  out.kind = placeholder.kind;
  const written = write(out, value);
  const width = out.length - length;
  const fits =
    written && width === placeholder.width && !placeholder.sealed && journal.length === changes;
  if (fits) for (let i = 0; i < width; i++) out.units[placeholder.at + i] = out.units[length + i]!;
  const stored = journal.length > changes ? new Map(out.variables) : undefined;
  out.kind = kind;
  out.rewind(length, changes, tail);
  if (!written) return false;
  // The rest of the pass sees what the true value stores, and not what the guess did.
  stored?.forEach((content, variable) => {
    if (!overwritten.includes(variable)) assign(out, variable, content);
  });
  if (!fits) {
    const old = placeholder.value;
    journal.push({ undo: () => (placeholder.value = old) });
    lengthen(out, placeholder.field, placeholder.kind === ITEMS ? 0 : width - placeholder.width);
  }
  placeholder.value = value;
  return true;
}

export function fillPlaceholder(
  out: Output,
  placeholder: Placeholder,
  write: Write,
  value: unknown,
): boolean {
  if (!revisePlaceholder(out, placeholder, write, value)) return false;
  placeholder.open = false;
  out.journal.push({ undo: () => (placeholder.open = true) });
  return true;
}

/** For whoever has made something of the output since there were this many placeholders. */
export function sealPlaceholders({ placeholders }: Output, from: number): void {
  for (let i = from; i < placeholders.length; i++) placeholders[i]!.sealed = true;
}
