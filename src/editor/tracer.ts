import type { CoreParser } from "../core/node.js";
import type { Shared, State, Variables } from "../core/state.js";
import type { Watcher } from "../reuse/pass.js";
import { eventsOn, withEvent, type Event, type Stretch } from "./events.js";

/** A stretch of text. Both ends are included. */
export type Range = readonly [from: number, to: number];

/** The trail outside each running `memo`, innermost first. Inside one, a trail starts anew. */
interface Outer {
  readonly trail: Variables;
  readonly outer: Outer | undefined;
}

interface WithTracer extends Shared {
  tracer?: Tracer;
}

/** It serves the inner input of a `reparse` too, but no probe. */
export function tracerOf(state: State): Tracer | undefined {
  return (state.shared as WithTracer).tracer;
}

/** Watches one pass, and gathers the events in some ranges. */
export class Tracer implements Watcher {
  outer: Outer | undefined;
  /** The comments that a block passed over, each end by its start. They are on no trail. */
  readonly comments = new Map<number, number>();
  /** The last run of a lexer, and what it skips. */
  lexed: { readonly skip: CoreParser } | undefined;
  private readonly ranges: readonly Range[];
  /** Where the error is, if the pass is going to fail. */
  private readonly errorAt: number;
  /** The last path that read the most text before the error. */
  private furthest: Outer | undefined;
  private furthestTo = 0;

  constructor(ranges: readonly Range[], errorAt: number) {
    this.ranges = ranges;
    this.errorAt = errorAt;
  }

  attach({ shared }: State): void {
    (shared as WithTracer).tracer = this;
  }

  watches(start: number, end: number, reach: number): boolean {
    if (start <= this.errorAt && this.errorAt <= reach) return true;
    return this.ranges.some(([from, to]) => start <= to && from <= end);
  }

  skipped(state: State, from: number): void {
    this.note(state, { kind: "unread", from, to: state.end });
  }

  note(state: State, stretch: Stretch): void {
    const trail = (state.variables = withEvent(state.variables, stretch));
    if (stretch.to > this.errorAt || stretch.to < this.furthestTo) return;
    this.furthest = { trail, outer: this.outer };
    this.furthestTo = stretch.to;
  }

  /** The events of the pass that ended in this state. Those of a failed one leave scopes open. */
  eventsOf(state: State): Event[] {
    if (state.end >= 0) return eventsOn([state.variables]);
    const trails: Variables[] = [];
    for (let path = this.furthest; path; path = path.outer) trails.push(path.trail);
    return eventsOn(trails.reverse());
  }
}
