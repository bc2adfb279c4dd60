// Decides whether a pattern can run as plain loops over characters. That is so when backtracking
// into a finished part could never change the match.
import { isCharacter, readRegExp, type Term } from "../../core/analysis/regexp.js";
import { asciiOf } from "./ascii.js";
import { NON_ASCII, overlap, union, type Ranges } from "./ranges.js";

/** A character or a group, repeated greedily. */
export interface Scan {
  readonly min: number;
  readonly max: number;
  /** For a character: the ones that are known to match. */
  readonly accepts?: Ranges;
  /** For a character: only the regexp engine can judge one past ASCII. */
  readonly unsure?: boolean;
  readonly branches?: Branches;
  /** What one round can start with. */
  readonly first: Ranges;
  /** Whether one round can be empty. */
  readonly empty: boolean;
}

/** The alternatives of a pattern or a group. */
export type Branches = readonly (readonly Scan[])[];

/** What the rest of a pattern can start with. If it can be empty, it cannot fail. */
interface Rest {
  readonly first: Ranges;
  readonly empty: boolean;
}

const NOTHING_MORE: Rest = { first: [], empty: true };

/** Longer patterns stay with the regexp engine, to keep functions small. */
const MAX_TERMS = 32;

function boundsOf(quantifier: string): [number, number] | undefined {
  if (quantifier.length > 1 && quantifier.endsWith("?")) return undefined;
  if (quantifier[0] !== "{") {
    return [
      quantifier && quantifier !== "+" ? 0 : 1,
      quantifier && quantifier !== "?" ? Infinity : 1,
    ];
  }
  const [min, max = min] = quantifier.slice(1, -1).split(",");
  return [Number(min), max ? Number(max) : Infinity];
}

function readCharacter(source: string, flags: string): Omit<Scan, "min" | "max"> {
  const ascii = asciiOf(source, flags);
  const unicode = flags.includes("u");
  const negated = source.startsWith("[^");
  const plain = source.replace(/\\(?:u00|x)[0-7][\da-fA-F]|\\[^sSDWpPux1-9\x80-\uffff]/g, "");
  const asciiOnly = source !== "." && !/[\\\x80-\uffff]/.test(plain) && !/\\0\d/.test(source);
  // With `u`, a character may be two code units, and `i` folds a few others into ASCII.
  const unsure = !asciiOnly || (unicode && (negated || flags.includes("i")));
  const first = unsure || negated ? union(ascii, NON_ASCII) : ascii;
  return { accepts: unsure ? ascii : first, unsure, first, empty: false };
}

function before(scans: readonly Scan[], rest: Rest): Rest {
  return scans.reduceRight<Rest>(
    (after, { first, empty, min }) =>
      empty || !min
        ? { first: union(first, after.first), empty: after.empty }
        : { first, empty: false },
    rest,
  );
}

export function firstOf(branches: Branches): Rest {
  const starts = branches.map((scans) => before(scans, NOTHING_MORE));
  const first = starts.reduce<Ranges>((all, start) => union(all, start.first), []);
  return { first, empty: starts.some((start) => start.empty) };
}

function branchesAreFinal(branches: Branches, rest: Rest): boolean {
  let taken: Ranges = [];
  return branches.every((scans) => {
    const { first } = before(scans, rest);
    const distinct = rest.empty || !overlap(taken, first);
    taken = union(taken, first);
    return (
      distinct && scans.every((scan, index) => isFinal(scan, before(scans.slice(index + 1), rest)))
    );
  });
}

function isFinal({ min, max, branches, first, empty }: Scan, rest: Rest): boolean {
  if (empty && (min !== 1 || max !== 1)) return false;
  if (min < max && !rest.empty && overlap(first, rest.first)) return false;
  if (!branches) return true;
  const again = { first: union(first, rest.first), empty: rest.empty && min < 2 };
  return branchesAreFinal(branches, max > 1 ? again : rest);
}

/** The alternatives of a pattern as scans, or `undefined` if it needs the regexp engine. */
export function scansOf(regexp: RegExp): Branches | undefined {
  const { flags } = regexp;
  let budget = flags.includes("v") ? -1 : MAX_TERMS;
  const readBranches = (branches: Term[][]): Scan[][] =>
    branches.map((terms) => terms.flatMap(readTerm));
  const readTerm = (term: Term): Scan[] => {
    const bounds = boundsOf(term.quantifier);
    const plainGroup = /^\((\?:|\?<[^=!].*)?$/.test(term.source);
    if (--budget < 0 || !bounds || !(plainGroup || isCharacter(term))) {
      budget = -1;
      return [];
    }
    const [min, max] = bounds;
    if (!plainGroup) return [{ min, max, ...readCharacter(term.source, flags) }];
    const branches = readBranches(term.branches!);
    return [{ min, max, branches, ...firstOf(branches) }];
  };
  const branches = budget < 0 ? [] : readBranches(readRegExp(regexp));
  return budget >= 0 && branchesAreFinal(branches, NOTHING_MORE) ? branches : undefined;
}
