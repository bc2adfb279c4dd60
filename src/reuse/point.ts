// What lies between two points of a run is an outcome. This file makes one, and plays it back.
import { mayHaveFailedLine } from "../combinators/block/misplaced.js";
import { recoveryOf } from "../combinators/recover/state.js";
import { record } from "../core/failure.js";
import type { CoreParser } from "../core/node.js";
import { PROBE_DEPTH, type Failure, type State } from "../core/state.js";
import {
  trimmedEnd,
  withBindings,
  withNotes,
  withoutNotes,
  withSpace,
  type Notes,
  type Trail,
} from "../core/trail.js";
import { sameVariables } from "../core/variables.js";
import { EVERYWHERE, type Footprint, type Outcome } from "./outcome.js";

/** A run as it stood at one offset. */
export interface Point {
  readonly at: number;
  /** Between two rounds, that of the loop. */
  readonly progress: number;
  readonly trail: Trail;
  readonly furthest: number;
  readonly failure: Failure;
  readonly trimming: boolean;
  readonly reached: number;
  /** How often it had gone by a known error, and how many spans it had made. */
  readonly claims: number;
  readonly spans: number;
}

/** The depth left, as a footprint counts it: a parser that `chain` or `generate` made is a level too. */
export function levelsLeft({ depthLeft, shared }: State): number {
  return depthLeft - shared.madeDepth;
}

/** An outcome that no `recover` acted in holds whatever marks recovery has left before it. */
function withMarks(state: State, trail: Trail, marked: Trail): Trail {
  const recovery = recoveryOf(state);
  return recovery ? recovery.withMarksOf(trail, marked) : trail;
}

/** Each addition to a list of notes holds the earlier list as its first half. */
function notesSince(earlier: Notes | undefined, later: Notes | undefined): typeof later {
  if (earlier === undefined) return later;
  let added: Notes | undefined;
  while (later !== earlier && Array.isArray(later)) {
    const [first, second] = later as [Notes, Notes];
    added = added ? [second, added] : second;
    later = first;
  }
  return added;
}

/** Whether what a site did between two points can be played back. */
export function canPlayBack(state: State, from: Point, to: Point, editable: boolean): boolean {
  const { at, furthest, failure } = to;
  // A recovery settles the failures before it, which a replay does only for those that it passes.
  if (to.claims !== from.claims && from.furthest >= at) return false;
  if (furthest < at) return true;
  if (mayHaveFailedLine(state, at, furthest)) return false;
  // An edit may move it, so its last failure must be its own, and the same anywhere.
  return !editable || (furthest > from.furthest && !failure.locate && !failure.identity);
}

/** What a site did between two points. */
export function outcomeBetween(
  state: State,
  site: object,
  from: Point,
  to: Point,
  { reach, low, depthLeft }: Footprint,
  made: CoreParser | undefined,
): Outcome {
  const hasFailure = to.furthest >= to.at;
  const recovers = to.claims !== from.claims;
  const changes = !sameVariables(from.trail, to.trail);
  const notes = notesSince(from.trail?.notes, to.trail?.notes);
  const holdsPositions = notes !== undefined || (changes && to.spans !== from.spans);
  return {
    site,
    length: to.at - from.at,
    progress: from.progress,
    gain: to.progress - from.progress,
    ahead: Math.max(reach, to.at, to.furthest) - from.at,
    behind: holdsPositions ? EVERYWHERE : Math.min(from.at - low, EVERYWHERE),
    depthLeft: state.depthLeft,
    depth: levelsLeft(state) - depthLeft,
    before: withoutNotes(recovers ? from.trail : withMarks(state, from.trail, undefined)),
    changes,
    after: changes ? withoutNotes(to.trail) : undefined,
    notes,
    space: from.trimming ? to.at - trimmedEnd(to.trail, from.at, to.at) : -1,
    furthest: to.furthest - from.at,
    failure: hasFailure ? to.failure : undefined,
    overshadowed: hasFailure && to.furthest === from.furthest,
    made,
    recovered: recovers
      ? { search: recoveryOf(state)!.search, before: from.reached, after: to.reached }
      : undefined,
  };
}

/** Whether running the site at `at` would end as the outcome says, given the text that it saw. */
export function holds(state: State, at: number, outcome: Outcome): boolean {
  const { depthLeft, trail } = state;
  if (depthLeft < outcome.depthLeft && depthLeft - outcome.depth <= PROBE_DEPTH) return false;
  if (state.trimming && outcome.space < 0) return false;
  if (outcome.overshadowed && state.furthest !== at + outcome.furthest) return false;
  const { recovered } = outcome;
  if (!recovered) return sameVariables(outcome.before, withMarks(state, trail, undefined));
  const recovery = recoveryOf(state);
  return (
    recovered.search === recovery?.search &&
    recovered.before === recovery.reached &&
    state.furthest < at + outcome.length &&
    sameVariables(outcome.before, trail)
  );
}

/** Leaves the state as the site would. */
export function playBack(state: State, at: number, outcome: Outcome): void {
  const { recovered, notes, failure, space } = outcome;
  const end = at + outcome.length;
  let { trail } = state;
  if (outcome.changes) {
    const after = recovered ? outcome.after : withMarks(state, outcome.after, trail);
    trail = withBindings(trail, after?.bindings);
  }
  if (notes) trail = withNotes(trail, notes);
  state.trail = space > 0 ? withSpace(trail, end - space, end) : trail;
  if (failure) record(state, at + outcome.furthest, failure);
  if (recovered && recovered.after > recovered.before) recoveryOf(state)!.reach(recovered.after);
  state.end = end;
}
