import { read as readOn, stateOn, type Reading } from "../../analysis/reading.js";
import type { CoreParser } from "../../core/node.js";
import { BYTES, ITEMS, type Input } from "../../core/state.js";
import type { Trail } from "../../core/trail.js";
import { withVariable } from "../../core/variables.js";

/** An alternative that a draft took, and those before it. */
export interface Taken {
  readonly choice: CoreParser;
  readonly option: CoreParser;
  readonly earlier: Taken | undefined;
}

/** Where the value of a variable was written, and the like before it. */
export interface Stored {
  readonly variable: { readonly initial: unknown };
  readonly parser: CoreParser;
  readonly before: Draft;
  readonly end: number;
  readonly value: unknown;
  readonly earlier: Stored | undefined;
}

/** An input being written. It never changes, so trying again costs nothing. */
export interface Draft {
  readonly kind: number;
  /** Text, bytes as one character each, or items. */
  readonly out: string | readonly unknown[];
  readonly trail?: Trail;
  /** Text that a lookahead or a `reparse` wants to come next. */
  readonly ahead?: string;
  /** Optional space was left out just here, and can be put in to keep two words apart. */
  readonly gap?: boolean;
  /** `eof` has been passed. */
  readonly ended?: boolean;
  readonly taken?: Taken | undefined;
  readonly stored?: Stored | undefined;
}

export function emptyDraft(kind: number): Draft {
  return { kind, out: kind === ITEMS ? [] : "" };
}

export function append(draft: Draft, more: string | readonly unknown[]): Draft {
  if (!more.length) return draft;
  const out =
    typeof draft.out === "string" ? draft.out + (more as string) : [...draft.out, ...more];
  return { ...draft, out, gap: false };
}

export function inputOf({ kind, out }: Draft): Input {
  return kind === BYTES ? Uint8Array.from(out as string, (char) => char.charCodeAt(0)) : out;
}

export function fromBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** The variables where a draft ends, with the values whose text has since been written again. */
export function trailAt(draft: Draft, stored: Stored | undefined): Trail {
  const changes: Stored[] = [];
  for (; stored && stored !== draft.stored; stored = stored.earlier)
    if (stored.before.out.length < draft.out.length) changes.unshift(stored);
  return changes.reduce(
    (trail, { variable, value }) => withVariable(trail, variable, value, variable.initial),
    draft.trail,
  );
}

/** Runs a parser from where `before` ends, on all that `after` holds and promises. */
export function read(parser: CoreParser, before: Draft, after: Draft): Reading {
  const whole = after.ahead ? append(after, after.ahead) : after;
  return readOn(parser, stateOn(inputOf(whole), trailAt(before, after.stored), before.out.length));
}
