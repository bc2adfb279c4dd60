import { countsOf, isAssertion, readRegExp, type Term } from "./read.js";
import { charactersOf, type Characters } from "./characters.js";
import { ALL, type Ranges } from "./ranges.js";
import { branchesAreFinal, startOfBranches, type Branches, type Scan, type Start } from "./scan.js";

export interface Pattern extends Start {
  /** Its alternatives, if it can run as loops over characters. */
  readonly branches: Branches | undefined;
  /** Whether those loops may meet a character that they cannot judge. */
  readonly unsure: boolean;
}

/** Longer patterns stay with the regexp engine, to keep functions small. */
const MAX_TERMS = 32;

const UNKNOWN: Pattern = { first: ALL, empty: true, branches: undefined, unsure: true };

/** What has been read of one grammar's patterns. */
export interface Patterns {
  readonly known: Map<RegExp, Pattern>;
  /** By flags and source. */
  readonly characters: Map<string, Characters | undefined>;
}

export function createPatterns(): Patterns {
  return { known: new Map(), characters: new Map() };
}

/** What is learnt while one pattern is read. */
interface Reading {
  readonly characters: Patterns["characters"];
  readonly flags: string;
  terms: number;
  needsEngine: boolean;
  unsure: boolean;
}

function readCharacters({ characters, flags }: Reading, term: Term): Characters | undefined {
  const key = flags + "/" + term.source;
  let found = characters.get(key);
  if (!found) characters.set(key, (found = charactersOf(term, flags)));
  return found;
}

function readTerm(reading: Reading, term: Term): Scan {
  const { source, quantifier } = term;
  const plainGroup = term.branches && (source === "(" || source === "(?:" || source.endsWith(">"));
  const branches = plainGroup ? readBranches(reading, term.branches) : undefined;
  const characters = term.branches ? undefined : readCharacters(reading, term);
  const lazy = quantifier.length > 1 && quantifier.endsWith("?");
  reading.terms++;
  if (lazy || !(branches || characters)) reading.needsEngine = true;
  if (characters?.unsure) reading.unsure = true;
  const { min, max } = countsOf(quantifier);
  const start = branches ? startOfBranches(branches) : UNKNOWN;
  return {
    first: characters ? characters.first : start.first,
    empty: !characters && start.empty,
    min,
    max,
    characters,
    branches,
  };
}

function readBranches(reading: Reading, branches: Term[][]): Branches {
  return branches.map((terms) => terms.map((term) => readTerm(reading, term)));
}

function readPattern({ characters }: Patterns, regexp: RegExp): Pattern {
  const { flags } = regexp;
  // With this flag classes nest, and may hold strings.
  if (flags.includes("v")) return UNKNOWN;
  const reading: Reading = { characters, flags, terms: 0, needsEngine: false, unsure: false };
  const branches = readBranches(reading, readRegExp(regexp));
  const { first, empty } = startOfBranches(branches);
  const loops = !reading.needsEngine && reading.terms <= MAX_TERMS && branchesAreFinal(branches);
  return { first, empty, branches: loops ? branches : undefined, unsure: reading.unsure };
}

export function patternOf(patterns: Patterns, regexp: RegExp): Pattern {
  let pattern = patterns.known.get(regexp);
  if (!pattern) patterns.known.set(regexp, (pattern = readPattern(patterns, regexp)));
  return pattern;
}

/** What a sticky pattern can do. Where that is not known, it can do anything. */
export interface PatternFacts {
  /** Before a code unit outside this set it just fails, or if `empty`, just matches nothing. */
  readonly first: Ranges;
  /** Whether it may match nothing. */
  readonly empty: boolean;
  readonly mayFail: boolean;
  /** Whether it has no assertion, so that it still matches when the text around a match changes. */
  readonly ignoresSurroundings: boolean;
}

export function factsOfPattern(regexp: RegExp): PatternFacts {
  const { first, empty } = patternOf(createPatterns(), regexp);
  const plain = (branches: Term[][]): boolean =>
    branches.flat().every((term) => !isAssertion(term) && plain(term.branches ?? []));
  const ignoresSurroundings = plain(readRegExp(regexp));
  regexp.lastIndex = 0;
  return { first, empty, mayFail: !(ignoresSurroundings && regexp.test("")), ignoresSurroundings };
}
