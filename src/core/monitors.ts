import { endTest } from "../regexp/partial/reach.js";
import type { Monitor } from "./state.js";

/** The monitor for a part of the input that nothing follows. */
export function silentMonitor(): Monitor {
  return { reachedEnd() {}, triesPattern() {}, missedLiteral() {} };
}

/** A monitor for a text that may go on. It calls `reachedEnd` for each reading that depends on that. */
export function textMonitor(text: string, reachedEnd: Monitor["reachedEnd"]): Monitor {
  const touchesEnd = endTest(text);
  return {
    reachedEnd,
    triesPattern(regexp, at) {
      if (touchesEnd(regexp, at)) reachedEnd({ length: Infinity, loop: { regexp, text, at } });
    },
    missedLiteral(literal, at) {
      const isCutOff = at + literal.length > text.length;
      if (isCutOff && (literal as string).startsWith(text.slice(at))) reachedEnd();
    },
  };
}
