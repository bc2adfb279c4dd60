// What lies between two points of a run is an outcome. This file makes one, and plays it back.
import { record } from "../core/failure.js";
import { mayHaveFailedLine } from "../core/kinds/block/misplaced.js";
import { withMarksOf, withoutMarks } from "../core/kinds/recover/marks.js";
import type { Recovery } from "../core/kinds/recover/recovery.js";
import {
  PROBE_DEPTH,
  type Failure,
  type State,
  type Variables,
  type Warnings,
} from "../core/state.js";
import { joinTrails, trimmedEnd, withBindings, withoutNotes, withSpace } from "../core/trail.js";
import { sameVariables } from "../core/variables.js";
import { EVERYWHERE, type Footprint, type Outcome } from "./outcome.js";

/** A run as it stood at one offset. */
export interface Point {
  readonly at: number;
  readonly variables: Variables;
  readonly far: number;
  readonly failure: Failure;
  readonly trimming: boolean;
  readonly reached: number;
  /** How often it had gone by a known error, and how many spans it had made. */
  readonly claims: number;
  readonly spans: number;
}

export function recoveryOf({ shared }: State): Recovery | undefined {
  return shared.recovery as Recovery | undefined;
}

/** Each addition to a list of warnings holds the earlier list as its first half. */
function warningsSince(earlier: Warnings | undefined, later: Warnings | undefined): typeof later {
  if (earlier === undefined) return later;
  let added: Warnings | undefined;
  while (later !== earlier && Array.isArray(later)) {
    const [first, second] = later as [Warnings, Warnings];
    added = added ? [second, added] : second;
    later = first;
  }
  return added;
}

/** Whether the furthest failure at `to` is the stretch's own, and would be the same anywhere. */
function canKeepFailure(state: State, from: Point, { at, far, failure }: Point): boolean {
  return far > from.far && !failure.locate && !failure.origin && !mayHaveFailedLine(state, at, far);
}

/** What a site did between two points, if that can be played back. */
export function outcomeBetween(
  state: State,
  site: object,
  from: Point,
  to: Point,
  { reach, low, room }: Footprint,
  rounds: number,
): Outcome | undefined {
  const hasFailure = to.far >= to.at;
  const recovers = to.claims !== from.claims;
  if (hasFailure && !canKeepFailure(state, from, to)) return undefined;
  // A recovery settles the failures before it, which a replay does only for those that it passes.
  if (recovers && from.far >= to.at) return undefined;
  const changes = !sameVariables(from.variables, to.variables);
  const warnings = warningsSince(from.variables?.warnings, to.variables?.warnings);
  const holdsPositions = warnings !== undefined || (changes && to.spans !== from.spans);
  return {
    site,
    length: to.at - from.at,
    rounds,
    ahead: Math.max(reach, to.at, to.far) - from.at,
    behind: holdsPositions ? EVERYWHERE : Math.min(from.at - low, EVERYWHERE),
    room: state.room,
    depth: state.room - room,
    before: withoutNotes(recovers ? from.variables : withoutMarks(from.variables)),
    changes,
    after: changes ? withoutNotes(to.variables) : undefined,
    warnings,
    space: from.trimming ? to.at - trimmedEnd(to.variables, from.at, to.at) : -1,
    far: to.far - from.at,
    failure: hasFailure ? to.failure : undefined,
    recovered: recovers
      ? { search: recoveryOf(state)!.search, before: from.reached, after: to.reached }
      : undefined,
  };
}

/** Whether running the site at `at` would end as the outcome says, given the text that it saw. */
export function holds(state: State, at: number, outcome: Outcome): boolean {
  const { room, variables } = state;
  if (room < outcome.room && room - outcome.depth <= PROBE_DEPTH) return false;
  if (state.trimming && outcome.space < 0) return false;
  const { recovered } = outcome;
  if (!recovered) return sameVariables(outcome.before, withoutMarks(variables));
  const recovery = recoveryOf(state);
  return (
    recovered.search === recovery?.search &&
    recovered.before === recovery.reached &&
    state.far < at + outcome.length &&
    sameVariables(outcome.before, variables)
  );
}

/** Leaves the state as the site would. */
export function playBack(state: State, at: number, outcome: Outcome): void {
  const { recovered, warnings, failure, space } = outcome;
  const end = at + outcome.length;
  let { variables } = state;
  if (outcome.changes) {
    const after = recovered ? outcome.after : withMarksOf(outcome.after, variables);
    variables = withBindings(variables, after?.bindings);
  }
  if (warnings) {
    const own = { bindings: variables?.bindings, warnings, spaceStart: -1, spaceEnd: -1 };
    variables = joinTrails(variables, own);
  }
  state.variables = space > 0 ? withSpace(variables, end - space, end) : variables;
  if (failure) record(state, at + outcome.far, failure);
  if (recovered && recovered.after > recovered.before) recoveryOf(state)!.reach(recovered.after);
  state.end = end;
}
