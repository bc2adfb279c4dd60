/*
 * A long item is often one run of a loop, such as `[^\n]*` or `(?:[^"\\]|\\.)*`. While only more of
 * that run arrives, the loop would touch the end again, so no attempt is needed. A 10 MB line is then
 * joined and parsed just once.
 */
import { flatten, isCapture, isLazy, readPattern, type Branches, type Term } from "../read.js";
import { compileSticky } from "../sticky.js";
import { changesFlags } from "../syntax.js";
import { NOT_PAST, partialSource } from "./partial.js";

/** Takes each next chunk, and says whether the loop still runs to the end. */
export type Stall = (chunk: string) => boolean;

/** Bounds the extra matching, and the stack that it may use. */
const MAX_SCANNED = 262_144;

/** An unfinished round is matched again with each chunk, so it may not be much longer than one. */
const MAX_ROUND = 4096;

/** Whether a term matches alike whatever came before it. */
const standsAlone = (term: Term): boolean =>
  /character|group|ahead/.test(term.kind) && !changesFlags(term);

/** Loops are known by identity, so a term that stands in two places needs a twin. */
function twinOf(term: Term): Term {
  return { ...term, branches: term.branches.map((row) => row.map(twinOf)) };
}

/** In a row of the whole pattern, `x*?` is a greedy loop over each `x` at which the rest does not match. */
function asGreedy(term: Term, index: number, row: readonly Term[]): Term {
  if (term.kind !== "character" || term.quantifier !== "*?") return term;
  const rest = row.slice(index + 1);
  // A second capture would change the numbers of those after it.
  if (!flatten([rest]).every((each) => standsAlone(each) && !isCapture(each))) return term;
  const once = { ...term, quantifier: "", min: 1, max: 1 };
  const unless: Term = { ...once, kind: "ahead", source: "(?!", branches: [rest.map(twinOf)] };
  return { ...term, kind: "group", source: "(?:", quantifier: "*", branches: [[unless, once]] };
}

/** The greedy loops that are not inside another loop. */
function loopsOf(branches: Branches): Term[] {
  return branches.flat().flatMap((term) => {
    const { kind, min, max } = term;
    if (kind === "ahead" || !standsAlone(term)) return [];
    if (max === 1) return loopsOf(term.branches);
    if (isLazy(term)) return [];
    const isFollowed =
      kind === "character" ||
      (min < 2 && max === Infinity && flatten(term.branches).every(standsAlone));
    return isFollowed ? [term] : [];
  });
}

function followCharacters({ source, max }: Term, flags: string): Stall {
  const run = new RegExp(source + "*", flags);
  return (chunk) => {
    run.lastIndex = 0;
    return (max -= chunk.length) > 0 && run.test(chunk) && run.lastIndex === chunk.length;
  };
}

function followRounds({ branches }: Term, flags: string): Stall {
  const rounds = new RegExp(`(?:${NOT_PAST}(${partialSource(branches)}))*`, flags);
  let unfinished = "";
  return (chunk) => {
    const text = unfinished + chunk;
    rounds.lastIndex = 0;
    unfinished = rounds.exec(text + "\0")![1]?.slice(0, -1) ?? "";
    return rounds.lastIndex > text.length && unfinished.length <= MAX_ROUND + chunk.length;
  };
}

/** Follows the loop by which a pattern touches the end of `text`, if there is one. */
export function stallOf(text: string, regexp: RegExp, at: number): Stall | undefined {
  const { flags } = regexp;
  const branches = readPattern(regexp).map((row) => row.map(asGreedy));
  const loops = loopsOf(branches);
  if (!loops.length || text.length - at > MAX_SCANNED) return undefined;
  const partial = compileSticky(partialSource(branches, loops), flags);
  partial.lastIndex = at;
  const groups = partial.exec(text + "\0")?.groups ?? {};
  const index = loops.findIndex((_, index) => groups[`touched${index}`] !== undefined);
  const loop = loops[index];
  if (!loop) return undefined;
  const follow = (loop.kind === "group" ? followRounds : followCharacters)(loop, flags);
  if (!follow(groups[`loop${index}`]!.slice(0, -1))) return undefined;
  // Half of a surrogate pair cannot be judged until the other half comes.
  return (chunk) =>
    chunk.length <= MAX_SCANNED && !/[\ud800-\udbff]/.test(chunk.slice(-1)) && follow(chunk);
}
