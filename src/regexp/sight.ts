// How far a try of a pattern looks. Every answer is a bound: it may be too far, never too near.
import { remembered } from "./cache.js";
import { factsOfPattern } from "./facts.js";
import { endTest } from "./partial/reach.js";
import { includes } from "./ranges.js";
import { flatten, readPattern, type Branches, type Term } from "./read.js";
import { loopsOfPattern } from "./scan.js";

/** In code units, and `Infinity` where the text decides. */
export interface Sight {
  /** Before its offset. */
  readonly behind: number;
  /** From its offset, in any try. */
  readonly longest: number;
  /** From its offset, in a try that fails. */
  readonly onMiss: number;
  /** From the end of a match. */
  readonly pastMatch: number;
}

/** One character may be two code units. An anchor looks at one, and so does a loop where it stops. */
const CHARACTER = 2;

function sum(row: readonly Term[], measure: (term: Term) => number): number {
  return row.reduce((total, term) => total + measure(term), 0);
}

function most<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((largest, item) => Math.max(largest, measure(item)), 0);
}

/** What a lookaround sees is counted as if it were consumed. */
function longestTerm({ kind, max, branches }: Term): number {
  if (!max) return 0;
  if (kind === "reference" || kind === "strings") return Infinity;
  const once = branches.length ? longestOf(branches) : CHARACTER;
  return once && once * max;
}

function longestOf(branches: Branches): number {
  return most(branches, (row) => sum(row, longestTerm));
}

function mayFail({ kind, min, branches }: Term): boolean {
  return min > 0 && (kind !== "group" || branches.every((row) => row.some(mayFail)));
}

/** A row that fails has never got past its last term that can. */
function missOf(row: readonly Term[]): number {
  const index = row.map(mayFail).lastIndexOf(true);
  if (index < 0) return 0;
  const last = row[index]!;
  const own =
    last.kind === "group" && last.min === 1
      ? most(last.branches, missOf)
      : longestTerm({ ...last, max: last.min });
  return sum(row.slice(0, index), longestTerm) + own;
}

/** For a pattern that never backtracks into a finished part: it only gives up on rows that fail. */
function abandonedIn(pattern: Branches): number {
  const choices = flatten(pattern)
    .filter(({ min, max, branches }) => min < max || branches.length > 1)
    .flatMap(({ branches }) => branches);
  return most(pattern.length > 1 ? [...pattern, ...choices] : choices, missOf);
}

function findSight(regexp: RegExp): Sight {
  const pattern = readPattern(regexp);
  const longest = longestOf(pattern) + CHARACTER;
  const lookbehinds = flatten(pattern).filter(({ kind }) => kind === "behind");
  return {
    behind: sum(lookbehinds, ({ branches }) => longestOf(branches)) + CHARACTER,
    longest,
    onMiss: most(pattern, missOf) + CHARACTER,
    pastMatch: loopsOfPattern(regexp) ? abandonedIn(pattern) + CHARACTER : longest,
  };
}

export const sightOf = /* @__PURE__ */ remembered(findSight);

/** The first stretch past a match that is asked about. Each next one is four times as long. */
const FIRST_STEP = 32;

/**
 * An offset that one try at `at` did not look at or past, where `sightOf` cannot say; past the end of
 * the text if it may have met that. `end` is where the match ended, or `at` if there was none.
 */
export function reachOf(regexp: RegExp, text: string, at: number, end: number): number {
  if (at < text.length && !includes(factsOfPattern(regexp).first, text.charCodeAt(at)))
    return at + CHARACTER;
  const from = Math.max(0, at - sightOf(regexp).behind);
  for (let step = FIRST_STEP; end + step < text.length; step *= 4) {
    // The cut must not fall inside a surrogate pair.
    const cut = end + step + (text.codePointAt(end + step - 1)! > 0xffff ? 1 : 0);
    if (!endTest(text.slice(from, cut))(regexp, at - from)) return cut;
  }
  return text.length + 1;
}
