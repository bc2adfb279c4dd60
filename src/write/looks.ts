// Lookahead writes nothing, and can be checked only once what follows it has been written.
import { read, stateOn } from "../analysis/reading.js";
import { textMonitor } from "../core/monitors.js";
import type { CoreParser } from "../core/node.js";
import { BYTES, ITEMS, TEXT, type Input, type Monitor } from "../core/state.js";
import { same } from "./equal.js";
import { FOREIGN, MISREAD } from "./fault.js";
import { startOf, type Output } from "./output.js";
import type { Linker } from "./part.js";
import { inputOf } from "./reading.js";
import type { Look } from "./records.js";
import { show } from "./values.js";
import { isGuessing, trailOf } from "./variables.js";

export const anyMatch: Look["judge"] = () => undefined;

/** What is wrong with the tag of a `dispatch`, where the case that was written is not its own. */
export const OTHER_CASE = "its tag would pick another case";

export function misread(given: unknown, value: unknown): string {
  const [own, other] = [show(given), show(value)];
  return `${own} would be read back as ${own === other ? "another value" : other}`;
}

/** Wants a match with this value. */
export function yielding(given: unknown): Look["judge"] {
  return (value) =>
    same(given, value) ? undefined : "a lookahead would not agree: " + misread(given, value);
}

/** Makes a function that has a parser checked from the place that the output has reached. */
export function looking(
  parser: CoreParser,
  linker: Linker,
  checker = parser,
): (out: Output, judge: Look["judge"]) => true {
  const { stateful } = linker.traits(parser);
  return (out, judge) => {
    const { length, tail, kind, field, looks } = out;
    const trail = stateful || kind === ITEMS ? trailOf(out) : undefined;
    const guessing = stateful && isGuessing(out);
    looks.push({
      parser: checker,
      judge,
      at: length,
      tail,
      kind,
      field,
      trail,
      guessing,
      done: false,
      next: 0,
    });
    out.journal.push({ undo: () => looks.pop() });
    return true;
  };
}

/** A look reads a window of the output, which grows until that is enough. */
const FIRST_WINDOW = 32;
/** How much a lookbehind sees. */
const BEHIND = 16;

function monitorOf(input: Input, kind: number, reachedEnd: () => void): Monitor {
  if (kind === TEXT) return textMonitor(input as string, reachedEnd);
  return {
    reachedEnd,
    triesPattern() {},
    missedLiteral: (literal, at) => void (at + literal.length > input.length && reachedEnd()),
  };
}

/** What is wrong at a look, if anything is. It sets `done` unless that depends on what is to come. */
function examine(out: Output, look: Look, isLast: boolean): string | undefined {
  const { parser, kind, field, trail } = look;
  const at = startOf(look.at, look.tail);
  const from = kind === TEXT ? Math.max(field.start, at - BEHIND) : at;
  const limit = field.end < 0 ? out.length : field.end;
  for (let size = FIRST_WINDOW; ; size *= 8) {
    const to = kind === BYTES ? limit : Math.min(at + size, limit);
    const input = inputOf(out, kind, from, to);
    const state = stateOn(input, trail, at - from);
    let wantsMore = false;
    if (to < limit || (field.end < 0 && !isLast))
      state.monitor = monitorOf(input, kind, () => (wantsMore = true));
    const reading = read(parser, state);
    if (wantsMore && to < limit) continue;
    if (wantsMore) return undefined;
    look.done = true;
    return reading.ok ? look.judge(reading.value, reading.end - (at - from)) : reading.reason();
  }
}

function readsGuess({ placeholders }: Output, look: Look): boolean {
  for (let i = placeholders.length - 1; i >= 0 && placeholders[i]!.at >= look.at; i--)
    if (placeholders[i]!.open) return true;
  return look.guessing;
}

/** Gives the looks from an index on their first try, so that a choice can act on one that fails. */
export function tryLooks(out: Output, from: number, value: unknown): boolean {
  const { looks } = out;
  for (let i = from; i < looks.length && !out.provisional; i = looks[i]!.next) {
    const look = looks[i]!;
    // One that has had its try leads past all that had theirs with it, so nesting costs nothing.
    if (look.next > 0) continue;
    look.next = i + 1;
    const reason = readsGuess(out, look) ? undefined : examine(out, look, false);
    if (reason === undefined) continue;
    const score = reason === OTHER_CASE ? FOREIGN : MISREAD;
    out.fault = {
      score,
      value,
      reason: () => reason,
      inner: undefined,
      at: startOf(look.at, look.tail),
    };
    return false;
  }
  looks[from]!.next = looks.length;
  return true;
}

/** The first look that fails, now that nothing more will be written. */
export function failedLook(out: Output): { at: number; reason: string } | undefined {
  for (const look of out.looks) {
    const reason = look.done ? undefined : examine(out, look, true);
    if (reason !== undefined) return { at: startOf(look.at, look.tail), reason };
  }
  return undefined;
}
