// How a pattern can begin. The closures ask this of its tokens, and the compiler of its terms.
import { changesFlags, readTokens, type Element } from "./syntax.js";

/** Reading a longer source in a cold process costs more than thousands of tries of the pattern. */
const LONGEST_READ = 4096;

/** What a pattern can meet before it has consumed anything. */
export interface Lead<T> {
  /** Those elements, with the groups around them, but not what is inside a lookaround. */
  readonly elements: readonly T[];
  /** Whether it may get to its end in that way. */
  readonly empty: boolean;
}

export function leadOf<T extends Element<string>>(branches: readonly (readonly T[])[]): Lead<T> {
  const elements: T[] = [];
  const mayPass = (element: T): boolean => {
    elements.push(element);
    const { kind, min } = element;
    return (kind === "group" ? mayPassAny(element.branches) : kind !== "character") || min === 0;
  };
  // Every row is walked, even after one that passes.
  const mayPassAny = (rows: readonly (readonly T[])[]): boolean =>
    rows.filter((row) => row.every(mayPass)).length > 0;
  return { elements, empty: mayPassAny(branches) };
}

/**
 * Whether a lead's characters alone decide where a match can start. An assertion only narrows that,
 * unless the match may be empty: then it decides between an empty match and a failure.
 */
export function charactersDecide({ elements, empty }: Lead<Element<string>>): boolean {
  return elements.every(
    ({ kind }) =>
      kind === "character" || kind === "group" || (!empty && /anchor|ahead|behind/.test(kind)),
  );
}

/**
 * Makes a test of whether a match may start with a code unit. Only "no" is certain: before such a
 * unit, the pattern does just what it does on empty input.
 */
export function mayStartWith({ source, flags }: RegExp): (code: number) => boolean {
  if (source.length > LONGEST_READ) return () => true;
  const lead = leadOf(readTokens(source, flags));
  if (!charactersDecide(lead) || lead.elements.some(changesFlags)) return () => true;
  const characters = lead.elements.filter(({ kind }) => kind === "character");
  const first = new RegExp([...new Set(characters.map((it) => it.source))].join("|"), flags);
  // A surrogate may be half of a character, which cannot be judged alone.
  return (code) =>
    (code >= 0xd800 && code <= 0xdfff) || String.fromCharCode(code).search(first) === 0;
}

/** Whether a pattern is one character or class, under a quantifier that passes a test. */
export function isOneClass({ source, flags }: RegExp, quantifier: RegExp): boolean {
  const first = source.length <= LONGEST_READ ? readTokens(source, flags)[0]![0] : undefined;
  return first?.kind === "character" && quantifier.test(source.slice(first.source.length));
}

/** Whether a pattern is one character or class under `*`. */
export function isClassLoop(regexp: RegExp): boolean {
  return isOneClass(regexp, /^\*$/);
}
