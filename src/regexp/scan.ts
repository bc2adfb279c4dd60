// Decides whether a pattern can run as plain loops over characters. That is so when backtracking
// into a finished part could never change the match.
import { charactersOf, type Characters } from "./characters.js";
import { startOfBranches, type Start } from "./facts.js";
import { ALL, NONE, overlap, union } from "./ranges.js";
import { flatten, isLazy, readPattern, type Branches, type Term } from "./read.js";

/** A pattern that can run as loops. It has only characters and groups, and none is lazy. */
export interface Loops {
  readonly branches: Branches;
  /** Whether the loops may meet a character that only the regexp engine can judge. */
  readonly unsure: boolean;
}

/** Longer patterns stay with the regexp engine, to keep functions small. */
const MAX_TERMS = 32;

const NOTHING_MORE: Start = { first: NONE, empty: true };

/** The start of one part with another after it. */
function followedBy(start: Start, rest: Start): Start {
  return start.empty ? { first: union(start.first, rest.first), empty: rest.empty } : start;
}

/** Whether the first way that they match is the only one worth trying. An empty `rest` cannot fail. */
function branchesAreFinal(branches: Branches, rest: Start): boolean {
  let taken = NONE;
  for (const row of branches) {
    if (!rest.empty) {
      const start = startOfBranches([row]);
      const { first } = followedBy(start, rest);
      if (overlap(taken, first)) return false;
      // A branch that can be empty matches before anything, so it leaves nothing for a later one.
      taken = start.empty ? ALL : union(taken, first);
    }
    let after = rest;
    for (let index = row.length; index--;) {
      const term = row[index]!;
      const round = startOfRound(term);
      if (!isFinal(term, round, after)) return false;
      after = followedBy({ first: round.first, empty: round.empty || term.min === 0 }, after);
    }
  }
  return true;
}

function startOfRound(term: Term): Start {
  if (term.kind === "group") return startOfBranches(term.branches);
  return { first: charactersOf(term).first, empty: false };
}

function isFinal({ min, max, branches }: Term, { first, empty }: Start, rest: Start): boolean {
  if (empty && (min !== 1 || max !== 1)) return false;
  if (min < max && !rest.empty && overlap(first, rest.first)) return false;
  if (!branches.length) return true;
  const again = { first: union(first, rest.first), empty: rest.empty && min < 2 };
  return branchesAreFinal(branches, max > 1 ? again : rest);
}

function isLoop(term: Term): boolean {
  return (term.kind === "character" || term.kind === "group") && !isLazy(term);
}

export function loopsOfPattern(regexp: RegExp): Loops | undefined {
  const branches = readPattern(regexp);
  const terms = flatten(branches);
  if (terms.length > MAX_TERMS || !terms.every(isLoop)) return undefined;
  if (!branchesAreFinal(branches, NOTHING_MORE)) return undefined;
  const unsure = terms.some((term) => term.kind === "character" && charactersOf(term).unsure);
  return { branches, unsure };
}

/** The characters of a pattern that matches wherever one of them is next, and nowhere else. */
export function soleCharacterOf(regexp: RegExp): Characters | undefined {
  const branches = readPattern(regexp);
  const [term, ...others] = branches.flat();
  const sole = branches.length === 1 && others.length === 0;
  return sole && term?.kind === "character" && term.min === 1 ? charactersOf(term) : undefined;
}
