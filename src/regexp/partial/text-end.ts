import { endTest } from "./reach.js";

/** A pattern that is about to be tried at an offset, a literal that has failed there, or the end itself. */
type Reading = RegExp | string | Uint8Array | undefined;

/** Gives a test of whether what a parser is reading depends on what follows `text`. */
export function textEndTest(text: string): (reading?: Reading, at?: number) => boolean {
  const touchesEnd = endTest(text);
  const { length } = text;
  return (reading, at = length) => {
    if (typeof reading !== "string") return !reading || touchesEnd(reading as RegExp, at);
    return at + reading.length > length && reading.startsWith(text.slice(at));
  };
}
