import { withoutAnchors } from "../analysis/pattern-start.js";
import { expecting, failAt } from "../failure.js";
import type { Kernel, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT, type Failure, type Run } from "../state.js";
import { matchesAt } from "./literal.js";

/** A copy that matches only at `lastIndex`, so that the user's own pattern is never changed. */
export function sticky({ source, flags, multiline }: RegExp): RegExp {
  return new RegExp(multiline ? source : withoutAnchors(source), flags.replace(/[gy]/g, "") + "y");
}

function linkPattern({ regexp, group, failure }: PatternNode): Run {
  const general: Run = (state, at, keep) => {
    const input = state.input as string;
    if (!matchesAt(state, regexp, at)) return failAt(state, at, failure);
    const end = (state.end = regexp.lastIndex);
    if (!group) return keep && input.slice(at, end);
    regexp.lastIndex = at;
    const match = regexp.exec(input)!;
    return group === true ? match : (match.groups?.[group] ?? match[group as number]);
  };
  const repeats = /^.(?:\[(?:\\.|[^\\\]])*\]|\\[dsw])([*+]?)\/[^v/]*$/i.exec(String(regexp))?.[1];
  if (group || repeats === undefined) return general;

  // One character class. A loop over ASCII saves the fixed cost of entering the regexp engine.
  const min = +(repeats !== "*");
  /** For each character: 0 until it is first met, then 1 if it is in the class and 2 if not. */
  const classes = new Uint8Array(128);
  return (state, at, keep) => {
    const input = state.input as string;
    let end = at;
    for (; end < state.length && (repeats || end === at); end++) {
      const code = input.charCodeAt(end);
      if (code > 127) return general(state, at, keep);
      if (!classes[code]) {
        regexp.lastIndex = end;
        classes[code] = regexp.test(input) && regexp.lastIndex > end ? 1 : 2;
      }
      if (classes[code] > 1) break;
    }
    if (end === state.length) state.more?.(regexp, at);
    if (end - at < min) return failAt(state, at, failure);
    state.end = end;
    return keep && input.slice(at, end);
  };
}

function definePattern(regexp: RegExp, failure: Failure, group?: PatternNode["group"]): Kernel {
  return define(
    { kind: "pattern", children: [], reads: TEXT, regexp: sticky(regexp), group, failure },
    linkPattern,
  );
}

/** A pattern that is reported by the given names; with none, it is never listed as expected. */
export function pattern(regexp: RegExp, ...expected: string[]): Kernel {
  return definePattern(regexp, expecting(...expected));
}

export function userPattern(regexp: RegExp, group?: PatternNode["group"]): Kernel {
  return definePattern(regexp, expecting(escapeInvisible(String(regexp))), group);
}
