import { remembered } from "./cache.js";
import { charactersOf } from "./characters.js";
import { ALL, NONE, union, type Ranges } from "./ranges.js";
import { flatten, isAssertion, readPattern, type Branches } from "./read.js";
import { charactersDecide, leadOf } from "./start.js";

/** How a pattern, or a part of one, can begin. */
export interface Start {
  /** Before a code unit outside this set it just fails, or if `empty`, just matches nothing. */
  readonly first: Ranges;
  /** Whether it may match nothing. */
  readonly empty: boolean;
}

/** What a sticky pattern can do. Where that is not known, it can do anything. */
export interface PatternFacts extends Start {
  readonly mayFail: boolean;
  /** Whether it has no assertion, so that it still matches when the text around a match changes. */
  readonly ignoresSurroundings: boolean;
}

/** If just one character can lead, `first` is that character's very set. */
export function startOfBranches(branches: Branches): Start {
  const lead = leadOf(branches);
  const { elements, empty } = lead;
  if (!charactersDecide(lead)) return { first: ALL, empty };
  let first = NONE;
  for (const term of elements) {
    if (term.kind === "character") first = union(first, charactersOf(term).first);
  }
  return { first, empty };
}

function findFacts(branches: Branches): PatternFacts {
  const { first, empty } = startOfBranches(branches);
  const terms = flatten(branches);
  const ignoresSurroundings = !terms.some(isAssertion);
  // A class of strings is taken to be possibly empty, but is seldom so.
  const matchesEmpty =
    empty && ignoresSurroundings && !terms.some(({ kind }) => kind === "strings");
  return { first, empty, mayFail: !matchesEmpty, ignoresSurroundings };
}

export const factsOfPattern = /* @__PURE__ */ remembered((regexp: RegExp): PatternFacts =>
  findFacts(readPattern(regexp)),
);
