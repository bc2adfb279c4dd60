import type { More } from "../core/state.js";
import { endTest } from "../regexp/partial/reach.js";

/** Gives a test of whether what a parser tells `state.more` depends on what follows `text`. */
export function textEndTest(text: string): (...told: Parameters<More>) => boolean {
  const touchesEnd = endTest(text);
  const { length } = text;
  return (reading, at = length) => {
    if (typeof reading !== "string") return !reading || touchesEnd(reading as RegExp, at);
    return at + reading.length > length && reading.startsWith(text.slice(at));
  };
}
