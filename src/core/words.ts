// A word is letters, marks, digits and `_`, for keywords, errors, completion and repair alike.

/** The source of a pattern for one such character. It needs the `u` flag. */
export const WORD_CHARACTER = "[\\p{L}\\p{M}\\p{Nd}_]";

export function startsWord(text: string): boolean {
  return /^[\p{L}\p{M}\p{Nd}_]/u.test(text);
}

/** The word that a text starts with; empty if there is none. */
export function firstWordOf(text: string): string {
  return /^[\p{L}\p{M}\p{Nd}_]*/u.exec(text)![0];
}

/** The word that a short text ends with; empty if there is none. */
export function lastWordOf(text: string): string {
  return /[\p{L}\p{M}\p{Nd}_]*$/u.exec(text)![0];
}

/** Whether two short texts would run together into one word. */
export function runTogether(before: string, after: string): boolean {
  return startsWord(after) && lastWordOf(before.slice(-2)) !== "";
}
