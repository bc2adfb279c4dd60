/*
 * Most patterns can pass only so many of some character: `\w+` no space, `.*\n` one line break. If
 * the buffer has more of them ahead, the pattern cannot reach its end, and needs no other check.
 */
import { changesFlags, flatten, type Piece } from "./pieces.js";

const ASCII = 128;

/** How far back from the end of a buffer it is worth looking for a barrier. */
const SEARCHED = 4096;

/** For each ASCII character, the most of it that one try can pass; nothing if none has a limit. */
export function quotasOf(pattern: Piece["branches"], flags: string): number[] | undefined {
  const pieces = flatten(pattern);
  if (pieces.some((piece) => piece.kind === "strings" || changesFlags(piece))) return undefined;
  const uses = new Map<string, number>();
  const add = (branches: Piece["branches"], times: number): void => {
    for (const { kind, source, max, branches: inner } of branches.flat()) {
      if (!max) continue;
      add(inner, times * max);
      if (kind === "character") uses.set(source, (uses.get(source) ?? 0) + times * max);
    }
  };
  // A backreference can repeat whatever else the pattern matches.
  add(pattern, pieces.some(({ kind }) => kind === "reference") ? Infinity : 1);

  const quotas = new Array<number>(ASCII).fill(0);
  const ascii = String.fromCharCode(...quotas.keys());
  for (const [source, times] of uses) {
    for (const char of ascii.match(new RegExp(source, flags.replace("y", "g"))) ?? []) {
      quotas[char.charCodeAt(0)]! += times;
    }
  }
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
