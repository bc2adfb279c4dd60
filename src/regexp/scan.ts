// Decides whether a pattern can run as plain loops over characters. That is so when backtracking
// into a finished part could never change the match.
import type { Characters } from "./characters.js";
import { ALL, NONE, overlap, union, type Ranges } from "./ranges.js";

/** How a part of a pattern can begin. An assertion can begin with anything, and is empty. */
export interface Start {
  readonly first: Ranges;
  readonly empty: boolean;
}

/** A character or a group, repeated. Its start is that of one round. */
export interface Scan extends Start {
  readonly min: number;
  readonly max: number;
  readonly characters: Characters | undefined;
  readonly branches: Branches | undefined;
}

/** The alternatives of a pattern or a group. */
export type Branches = readonly (readonly Scan[])[];

const NOTHING_MORE: Start = { first: NONE, empty: true };

/** The start of the scans from an index on, with `rest` after them. */
function startFrom(scans: readonly Scan[], index: number, rest: Start): Start {
  let first = NONE;
  for (; index < scans.length; index++) {
    const scan = scans[index]!;
    first = union(first, scan.first);
    if (scan.min && !scan.empty) return { first, empty: false };
  }
  return { first: union(first, rest.first), empty: rest.empty };
}

export function startOfBranches(branches: Branches): Start {
  let first = NONE;
  let empty = false;
  for (const scans of branches) {
    const start = startFrom(scans, 0, NOTHING_MORE);
    first = union(first, start.first);
    empty ||= start.empty;
  }
  return { first, empty };
}

/** Whether the first way that they match is the only one worth trying. An empty `rest` cannot fail. */
export function branchesAreFinal(branches: Branches, rest = NOTHING_MORE): boolean {
  let taken = NONE;
  for (const scans of branches) {
    if (!rest.empty) {
      const { first } = startFrom(scans, 0, rest);
      if (overlap(taken, first)) return false;
      // A branch that can be empty matches before anything, so it leaves nothing for a later one.
      taken = startFrom(scans, 0, NOTHING_MORE).empty ? ALL : union(taken, first);
    }
    for (let index = 0; index < scans.length; index++)
      if (!isFinal(scans[index]!, startFrom(scans, index + 1, rest))) return false;
  }
  return true;
}

function isFinal({ min, max, branches, first, empty }: Scan, rest: Start): boolean {
  if (empty && (min !== 1 || max !== 1)) return false;
  if (min < max && !rest.empty && overlap(first, rest.first)) return false;
  if (!branches) return true;
  const again = { first: union(first, rest.first), empty: rest.empty && min < 2 };
  return branchesAreFinal(branches, max > 1 ? again : rest);
}
