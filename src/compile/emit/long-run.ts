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

/** Makes a function that gives the end of a run of at most `max` members of a set. */
export function runSkipper(ranges: Ranges, max: number): (input: string, at: number) => number {
  let regexp: RegExp | undefined;
  return (input, at) => {
    regexp ??= new RegExp(
      `[${ranges.map(({ low, high }) => `${escaped(low)}-${escaped(high)}`).join("")}]*`,
      "y",
    );
    // The engine needs stack for each character of a counted run, so the input is cut in its place.
    const from = max < Infinity ? 0 : at;
    regexp.lastIndex = from;
    regexp.test(max < Infinity ? input.slice(at, at + max) : input);
    return at - from + regexp.lastIndex;
  };
}
