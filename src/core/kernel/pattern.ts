import { isCharacter, readRegExp, withoutAnchors } from "../analysis/regexp.js";
import { expecting, failAt } from "../failure.js";
import type { Kernel, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT, type Failure, type Run } from "../state.js";

/** A copy that matches only at `lastIndex`, so that the user's own pattern is never changed. */
export function sticky(regexp: RegExp): RegExp {
  const { source, flags, multiline } = regexp;
  return new RegExp(
    multiline || !source.includes("^") ? source : withoutAnchors(readRegExp(regexp)),
    flags.replace(/[gy]/g, "") + "y",
  );
}

function linkPattern({ regexp, failure }: PatternNode): Run {
  const general: Run = (state, at, keep) => {
    const input = state.input as string;
    state.more?.(regexp, at);
    regexp.lastIndex = at;
    if (!regexp.test(input)) return failAt(state, at, failure);
    const end = (state.end = regexp.lastIndex);
    return keep && input.slice(at, end);
  };
  const [terms, other] = readRegExp(regexp);
  const term = terms![0];
  if (other || terms!.length !== 1 || !isCharacter(term!) || !/^[*+]?$/.test(term!.quantifier)) {
    return general;
  }

  // One character class. A loop over ASCII saves the fixed cost of entering the regexp engine.
  const min = +(term!.quantifier !== "*");
  const many = !!term!.quantifier;
  /** For each character: 0 until it is first met, then 1 if it is in the class and 2 if not. */
  const classes = new Uint8Array(128);
  return (state, at, keep) => {
    const input = state.input as string;
    const limit = many || at >= state.length ? state.length : at + 1;
    let end = at;
    for (; end < limit; end++) {
      const code = input.charCodeAt(end);
      if (code > 127) return general(state, at, keep);
      if (!classes[code]) {
        regexp.lastIndex = 0;
        classes[code] = regexp.test(input[end]!) && regexp.lastIndex ? 1 : 2;
      }
      if (classes[code] !== 1) break;
    }
    if (end === state.length) state.more?.(regexp, at);
    if (end - at < min) return failAt(state, at, failure);
    state.end = end;
    return keep && input.slice(at, end);
  };
}

export function patternNode(regexp: RegExp, failure: Failure): PatternNode {
  return { kind: "pattern", children: [], reads: TEXT, regexp: sticky(regexp), failure };
}

/** A pattern that is reported by the given names; with none, it is never listed as expected. */
export function pattern(regexp: RegExp, ...expected: string[]): Kernel {
  return define(patternNode(regexp, expecting(...expected)), linkPattern);
}

/** How an unlabelled pattern is reported. */
export function showRegExp(regexp: RegExp): string {
  return escapeInvisible(String(regexp));
}

export function userPattern(regexp: RegExp): Kernel {
  return pattern(regexp, showRegExp(regexp));
}

function linkGroup({ regexp, group, failure }: PatternNode): Run {
  return (state, at) => {
    state.more?.(regexp, at);
    regexp.lastIndex = at;
    const match = regexp.exec(state.input as string);
    if (!match) return failAt(state, at, failure);
    state.end = regexp.lastIndex;
    if (group === true) return match;
    return typeof group === "string" ? match.groups![group] : match[group!];
  };
}

/** A pattern that yields one group, or with `true` the whole match array. */
export function groupPattern(regexp: RegExp, group: number | string | true): Kernel {
  return define({ ...patternNode(regexp, expecting(showRegExp(regexp))), group }, linkGroup);
}
