import type { Candidate, Site } from "./site.js";

// An edit costs the characters that it changes. Where two are of one size, the one nearer the error
// wins, and then the one that loses less.
export const LOSES_TEXT = 0.2;
export const PER_TOKEN_BACK = 0.25;
/** Punctuation goes after the token before it, rather than at the start of the next line. */
export const STANDS_APART = 0.01;
/** A word that is nearly a keyword, or half of `&&`, was most likely meant as that. */
export const MISSPELT = -0.5;
/** Nothing tells which operator was meant, and any of them gives the text a meaning. */
export const GUESSES_OPERATOR = 3;
/** Joining two words makes a name that was not there. */
export const JOINS_WORDS = 0.7;
/** The layout of the lines agrees with it. */
export const FITS_LAYOUT = -0.1;
/** The lines above an error are more likely sound, but for the token just before it. */
export const EARLIER_LINE = 5;
/** The end of a block that its indentation bears out is seldom the slip. */
export const ENDS_BLOCK = 8;
/** A slip seldom spans lines, so a deletion that does costs this much more. */
const PAST_LINE = 20;

export function deletion(site: Site, from: number, to: number): Candidate {
  const isLong = site.lineEnd(from) < to;
  return { ...site.edit(from, to, ""), cost: to - from + LOSES_TEXT + (isLong ? PAST_LINE : 0) };
}
