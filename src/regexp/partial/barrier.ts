/*
 * Most patterns can pass only so many of some character: `\w+` no space, `.*\n` one line break. If
 * the buffer has more of them ahead, the pattern cannot reach its end, and needs no other check.
 */
import { charactersOf } from "../characters.js";
import { within } from "../ranges.js";
import { flatten, type Branches } from "../read.js";
import { changesFlags } from "../syntax.js";

const ASCII = 128;

/** How far back from the end of a buffer it is worth looking for a barrier. */
const SEARCHED = 4096;

/** For each ASCII character, the most of it that one try can pass; nothing if none has a limit. */
export function quotasOf(pattern: Branches): number[] | undefined {
  const terms = flatten(pattern);
  if (terms.some(({ kind }) => kind === "strings")) return undefined;
  const references = terms.filter(({ kind }) => kind === "reference");
  // Under an inline `i` flag, a backreference matches characters that its group does not.
  if (references.length && terms.some(changesFlags)) return undefined;
  const quotas = new Array<number>(ASCII).fill(0);
  const add = (branches: Branches, times: number): void => {
    for (const term of branches.flat()) {
      if (!term.max) continue;
      add(term.branches, times * term.max);
      if (term.kind !== "character") continue;
      for (const { low, high } of within(charactersOf(term).accepts, 0, ASCII - 1)) {
        for (let code = low; code <= high; code++) quotas[code]! += times * term.max;
      }
    }
  };
  // A backreference can repeat whatever else the pattern matches.
  add(pattern, references.length ? Infinity : 1);
  return quotas.some((quota) => quota < SEARCHED) ? quotas : undefined;
}

/** An offset, no less than `from`, up to which no try can reach the end of `text`; or -1. */
export function barrierIn(text: string, from: number, quotas: readonly number[]): number {
  let seen: number[] | undefined;
  for (let at = text.length - 1; at >= from && at >= text.length - SEARCHED; at--) {
    const code = text.charCodeAt(at);
    const quota = code < ASCII ? quotas[code]! : Infinity;
    if (!quota) return at;
    if (quota < Infinity && ++(seen ??= new Array<number>(ASCII).fill(0))[code]! > quota) return at;
  }
  return -1;
}
