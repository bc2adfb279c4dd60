// What a pass notes for a tree. Events ride on the trail in the place of warnings, so backtracking
// takes them back and `memo` replays them.
import type { CoreParser } from "../core/node.js";
import type { Warning } from "../core/results.js";
import type { Variables, Warnings } from "../core/state.js";
import { joinTrails, withoutNotes, withSpaceOf, withWarning } from "../core/trail.js";

/** What the grammar says of one sort of token. */
export interface TokenFacts {
  readonly name: string;
  /** A literal keeps its name under a label. */
  readonly isLiteral: boolean;
  readonly style: string | undefined;
}

/** Holds for all up to its `close`. An `operator` is one of `precedence`, and an `operand` its atom. */
export interface Scope {
  readonly kind: "rule" | "label" | "style" | "operator" | "operand";
  readonly name: string;
}

/** Some text. What is `unread` was skipped, since its outcome is known. */
export type Stretch = { readonly from: number; readonly to: number } & (
  | { readonly kind: "token"; readonly facts: TokenFacts }
  | { readonly kind: "space"; readonly parser: CoreParser }
  | { readonly kind: "error" | "unread" }
);

export type Event = Scope | Stretch | { readonly kind: "close" };

export function withEvent(variables: Variables, event: Event): Variables {
  return withWarning(variables, event as unknown as Warning);
}

/** The trail `after`, without the events that it has gained since `before`. */
export function withEventsOf(before: Variables, after: Variables): Variables {
  return withSpaceOf(joinTrails(before, withoutNotes(after)), after);
}

/** The events on some trails, in order. */
export function eventsOn(trails: readonly Variables[]): Event[] {
  const events: Event[] = [];
  const pending = trails.flatMap((trail) => (trail?.warnings ? [trail.warnings] : []));
  for (let next: Warnings | undefined; (next = pending.pop());) {
    if (!("kind" in next)) pending.push(next[0], next[1]);
    else if (next.kind !== "warning") events.push(next as unknown as Event);
  }
  return events.reverse();
}
