// A loop reads a short run of characters sooner than the regexp engine can start. On a long run the
// engine is two to four times as fast, so a loop that may meet one hands over to it.
import type { Ranges } from "../../regexp/ranges.js";

/** How many characters a loop reads before it hands over. */
export const SHORT_RUN = 24;

/** Whether a set is wide enough to be for free text or encoded data, unlike digits, space or words. */
export function invitesLongRuns(ranges: Ranges): boolean {
  let size = 0;
  for (let i = 0; i < ranges.length; i++) size += ranges[i]!.high - ranges[i]!.low + 1;
  return size >= 64;
}

const escaped = (unit: number): string => "\\u" + unit.toString(16).padStart(4, "0");

/** The literal of a sticky pattern for any number of members of a set. */
export function runPattern(ranges: Ranges): string {
  return `/[${ranges.map(({ low, high }) => `${escaped(low)}-${escaped(high)}`).join("")}]*/y`;
}
