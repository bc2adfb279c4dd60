/*
 * Most patterns can pass only so many of some character: `\w+` no space, `.*\n` one line break. If
 * the buffer has more of them ahead, the pattern cannot reach its end, and needs no other check.
 */
import { flatten, type Branches } from "../read.js";
import { changesFlags } from "../syntax.js";

const ASCII = 128;

/** How far back from the end of a buffer it is worth looking for a barrier. */
const SEARCHED = 4096;

/** Gives the most of an ASCII character that one try can pass. */
export type Quota = (code: number) => number;

/** Nothing, if no character has a limit that is known. */
export function quotaOf(pattern: Branches): Quota | undefined {
  const terms = flatten(pattern);
  if (terms.some(({ kind }) => kind === "strings")) return undefined;
  const references = terms.filter(({ kind }) => kind === "reference");
  // Under an inline `i` flag, a backreference matches characters that its group does not.
  if (references.length && terms.some(changesFlags)) return undefined;
  const count = (branches: Branches, char: string): number => {
    let sum = 0;
    for (const { kind, source, flags, max, branches: inner } of branches.flat()) {
      const once =
        kind === "character" ? +new RegExp(source, flags).test(char) : count(inner, char);
      if (once && max) sum += once * max;
    }
    return sum;
  };
  const known: number[] = [];
  return (code) => {
    const most = (known[code] ??= count(pattern, String.fromCharCode(code)));
    // A backreference can repeat whatever else the pattern matches.
    return most && references.length ? Infinity : most;
  };
}

/** An offset, no less than `from`, up to which no try can reach the end of `text`; or -1. */
export function barrierIn(text: string, from: number, quotaFor: Quota): number {
  let seen: number[] | undefined;
  for (let at = text.length - 1; at >= from && at >= text.length - SEARCHED; at--) {
    const code = text.charCodeAt(at);
    const quota = code < ASCII ? quotaFor(code) : Infinity;
    if (!quota) return at;
    if (quota < Infinity && ++(seen ??= new Array<number>(ASCII).fill(0))[code]! > quota) return at;
  }
  return -1;
}
