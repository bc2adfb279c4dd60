/*
 * JavaScript does not say whether a match touched the end of its input. The partial form of a
 * pattern does. It runs on the input plus one more character, the sentinel, and does just what the
 * pattern does until something looks at the sentinel. That consumes it, and from there everything
 * succeeds. So the pattern touched the end exactly when this match ends past the input.
 *
 * Nothing may fail once the sentinel is consumed, or the engine would try every one of the ways in
 * which the rest matches nothing. It rejects an optional round that is empty, so none starts there.
 */
import { flatten, isCapture, isLazy, targetsOf, type Branches, type Term } from "../read.js";
import { changesFlags, sourceOf } from "../syntax.js";
import { ANY, isHuge, runOf, stringRun } from "./bounds.js";

// These are spelt out, because a bundler keeps a template that has substitutions.
/** The sentinel has been consumed. */
const PAST = "(?![\\s\\S])";
/** The sentinel has not been consumed. */
export const NOT_PAST = "(?=[\\s\\S])";
/** Consumes the sentinel if it is next. Fails before that. */
const TOUCH = "[\\s\\S]?(?![\\s\\S])";

/** How much of a group's start is kept, to rule out quickly that a backreference is cut short. */
const HEAD = 64;

/** A repeated character stays a plain loop, which uses no stack however long its match is. */
function characterLoop(term: Term): string {
  const { source, quantifier, min, max } = term;
  if (!max) return "";
  const whole = source + quantifier;
  const cutShort = (most: number): string =>
    (most ? `${source}{0,${most < Infinity ? most : ""}}` : "") + TOUCH;
  if (min === max || isLazy(term)) return `(?:${whole}|${cutShort(max - 1)})`;
  if (max < Infinity) return `(?:${cutShort(max - 1)}|${whole})`;
  return `(?:${whole}(?:${TOUCH}|)${min ? "|" + cutShort(min - 1) : ""})`;
}

/**
 * The source of a pattern's partial form. If it is `loops[i]` that touches the end, the group
 * `touched{i}` is set, and the group `loop{i}` holds what that consumed.
 */
export function partialSource(pattern: Branches, loops: readonly Term[] = []): string {
  const terms = flatten(pattern);
  const captures = terms.filter(isCapture);
  const flagsChange = terms.some(changesFlags);
  const groupsOf = (reference: Term): Term[] => targetsOf(reference, captures);

  // Groups are added and copied, so those that are referred to go by new names, and no others capture.
  let count = 0;
  const newName = (): string => `<g${count++}>`;
  const referred = terms.filter(({ kind }) => kind === "reference").flatMap(groupsOf);
  const names = new Map(referred.map((group) => [group, newName()]));
  const opener = (group: Term): string =>
    names.has(group) ? "(?" + names.get(group) : isCapture(group) ? "(?:" : group.source;
  const reference = (term: Term): string =>
    `(?:${groupsOf(term)
      .map((group) => "\\k" + names.get(group))
      .join("")})`;

  /** The names of the groups that hold the `HEAD` characters from where a referred group began. */
  const heads = new Map<Term, string>();
  const keepHead = (group: Term): string => {
    if (!names.has(group)) return "";
    heads.set(group, newName());
    return `(?=(?${heads.get(group)}${ANY}{0,${HEAD}}))`;
  };

  const unchanged = (term: Term): string => {
    if (term.kind === "reference") return reference(term);
    if (!term.branches.length) return term.source;
    return `${opener(term)}${allUnchanged(term.branches)})`;
  };
  const allUnchanged = (branches: Branches): string => sourceOf(branches, unchanged);

  const lookahead = (term: Term): string => {
    // The backreference replays the lookahead's one match, with no backtracking into it.
    const name = newName();
    const look = `(?=(?${name}${alternatives(term.branches)}))`;
    if (term.source === "(?=") return `${look}(?:\\k${name}${PAST}|)`;
    for (const inner of flatten(term.branches)) if (names.has(inner)) names.set(inner, newName());
    return `${look}\\k${name}${PAST}|${unchanged(term)}`;
  };

  const lookbehind = (term: Term): string => {
    const inner = flatten(term.branches);
    let doubt = PAST;
    if (inner.some(({ kind }) => kind === "ahead")) doubt = runOf(term.branches) + TOUCH;
    else if (inner.some(({ kind, source }) => kind === "anchor" && source !== "^")) doubt = TOUCH;
    return `${doubt}|${unchanged(term)}`;
  };

  /** A backreference is cut short if all the rest of the input begins the captured text. */
  const backreference = (term: Term): string => {
    const rest = newName();
    const run = flagsChange ? ANY + "*" : runOf([groupsOf(term)]);
    const begins = `(?<=(?=${reference(term)})(?=\\k${rest})${ANY}*?)`;
    // Without this, each try in a long text would read all the rest of it.
    const head = groupsOf(term).map((group) => (heads.has(group) ? "\\k" + heads.get(group) : ""));
    const likely = `(?=${head.join("")}|(?!${ANY}{${HEAD + 1}}))`;
    const cutShort = `${likely}(?=(?${rest}${run})${ANY}${PAST})${begins}${ANY}*`;
    return `${reference(term)}|${TOUCH}|${cutShort}`;
  };

  const once = (term: Term): string => {
    const { kind, source } = term;
    if (kind === "ahead") return lookahead(term);
    if (kind === "behind") return lookbehind(term);
    if (kind === "reference") return backreference(term);
    if (kind === "anchor") return `${source === "^" ? PAST : TOUCH}|${source}`;
    return `${stringRun(source)}${TOUCH}|${source}`;
  };

  const group = (term: Term): string => {
    const { branches, quantifier, min, max } = term;
    const greedyLoop = min < 2 && max === Infinity && !isLazy(term);
    const round = `${keepHead(term)}${opener(term)}${alternatives(branches, greedyLoop)})`;
    if (!quantifier) return round;
    const rounds = `(?:${NOT_PAST}${round})${quantifier}`;
    if (greedyLoop) return `(?:${rounds}(?:${TOUCH}|)|${TOUCH})`;
    return min === 0 ? rounds : `(?:${NOT_PAST}${round}|${PAST})${quantifier}`;
  };

  /**
   * Where the end is looked for after the group anyway, a first character needs no check of its own.
   * That keeps the stack of `(?:[^"\\]|\\.)*` as small as the pattern's.
   */
  const alternatives = (branches: Branches, checkedAfter = false): string => {
    if (isHuge(branches)) return `${runOf(branches)}${TOUCH}|${allUnchanged(branches)}`;
    const write = (term: Term, index: number): string => {
      const loop = loops.indexOf(term);
      if (loop >= 0) {
        const body = term.kind === "group" ? group(term) : characterLoop(term);
        return `(?:${PAST}|(?<loop${loop}>${body})(?:${PAST}(?<touched${loop}>)|))`;
      }
      if (term.kind === "group") return group(term);
      if (term.kind !== "character") return `(?:${once(term)})${term.quantifier}`;
      return checkedAfter && !index && !term.quantifier ? term.source : characterLoop(term);
    };
    return branches.map((row) => row.map(write).join("")).join("|");
  };

  return alternatives(pattern);
}
