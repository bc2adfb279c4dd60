// A pattern as a parser runs it: at one offset, which is also what a leading `^` means.
import { isUnicode, readTokens, sourceOf, type Token } from "./syntax.js";

/** Holds just `count` characters into the text. */
const after = (count: number): string => `(?<=^[\\s\\S]{${count}})`;

/** How many code units before the offset a lookbehind sees, in a pattern that has to be windowed. */
const LOOKBEHIND = 256;
/** A window on the input shows this many, so that a lookbehind has a whole character at its edge. */
export const SHOWN_BEHIND = 258;

/**
 * Rewrites each `^` that begins an alternative of the pattern, or of a leading group. Where that is
 * tried only at the offset, it goes. In a group that repeats, it becomes `after(0)`.
 */
function unanchored(branches: Token["branches"], leading: boolean, repeats: boolean): string {
  let first = leading;
  return sourceOf(branches, ({ kind, source, max, branches: inner }, index, row) => {
    first = index === 0 ? leading : first && row[index - 1]!.source === "^";
    if (source === "^" && first) return repeats ? after(0) : "";
    if (inner.length === 0) return source;
    // In a lookbehind, or under an inline `m` flag, `^` keeps its own meaning.
    const leads = first && kind !== "behind" && !/^\(\?\w*m/.test(source);
    return `${source}${unanchored(inner, leads, repeats || max > 1)})`;
  });
}

/**
 * Compiles a sticky pattern in which `after(0)` holds at `lastIndex` alone. No syntax says that, and
 * a copy of a group's first round would upset its captures. So such a pattern runs on a window of
 * the input, which begins a known count of characters before the offset.
 */
export function compileSticky(source: string, flags: string): RegExp {
  const regexp = new RegExp(source, flags);
  const parts = source.split(after(0));
  if (parts.length === 1) return regexp;
  const context = /\(\?<[=!]/.test(parts.join()) ? LOOKBEHIND : 1;
  const byCount: RegExp[] = [];
  // `test` calls this too.
  regexp.exec = (input) => {
    const start = Math.max(0, regexp.lastIndex - context);
    const before = input.slice(start, regexp.lastIndex);
    const count = (isUnicode(flags) ? [...before] : before).length;
    const windowed = (byCount[count] ??= new RegExp(parts.join(after(count)), flags));
    windowed.lastIndex = before.length;
    const match = windowed.exec(input.slice(start));
    if (!match) return null;
    regexp.lastIndex = start + windowed.lastIndex;
    match.index += start;
    match.input = input;
    for (const span of match.indices ?? [])
      span?.forEach((end, side) => (span[side] = start + end));
    return match;
  };
  return regexp;
}

/** A copy that matches only at `lastIndex`, so that the user's own pattern is never changed. */
export function sticky({ source, flags }: RegExp): RegExp {
  // `chain` may make a parser on each call, so a pattern is read only if it may have such a `^`.
  const anchored = /(?:^|[(|:=!>])\^/.test(source) && !flags.includes("m");
  return compileSticky(
    anchored ? unanchored(readTokens(source, flags), true, false) : source,
    flags.replace(/[gy]/g, "") + "y",
  );
}
