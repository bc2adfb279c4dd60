import { boundedCache, type Cache } from "../../regexp/cache.js";
import { isClassLoop } from "../../regexp/start.js";
import { sticky } from "../../regexp/sticky.js";
import { expecting, failAt } from "../failure.js";
import type { CoreParser, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT, type Run, type State } from "../state.js";
import { matchesAt } from "./literal/literal.js";

/** A loop reads this many characters sooner than the regexp engine can start. */
const SHORT_RUN = 4;

/** The numbered groups of a match, or the named ones, whichever `group` is. */
export function groupsLike(
  match: RegExpExecArray,
  group: number | string,
): Record<number | string, unknown> {
  return Object(typeof group === "string" ? match.groups : match) as Record<string, unknown>;
}

/** Matches a sticky pattern, and gives where the match ends, or -1. */
export function endOfMatch(regexp: RegExp, state: State, at: number): number {
  // From the middle of a surrogate pair, the engine steps back.
  return matchesAt(state, regexp, at) ? Math.max(at, regexp.lastIndex) : -1;
}

function linkText({ regexp, failure }: PatternNode): Run {
  return (state, at, keep) => {
    const end = endOfMatch(regexp, state, at);
    if (end < 0) return failAt(state, at, failure);
    state.end = end;
    return keep ? (state.input as string).slice(at, end) : undefined;
  };
}

function linkGroups({ regexp, failure }: PatternNode, group: number | string | true): Run {
  return (state, at) => {
    state.more?.(regexp, at);
    regexp.lastIndex = at;
    const match = regexp.exec(state.input as string);
    if (!match) return failAt(state, at, failure);
    state.end = Math.max(at, regexp.lastIndex);
    // In a stream, the input is only a window.
    if (state.more) match.index += state.base;
    return group === true ? match : groupsLike(match, group)[group];
  };
}

/** One class under `*`, as whitespace is. A short run of ASCII is read without the regexp engine. */
function linkClassLoop({ regexp }: PatternNode): Run {
  const endOfRun = (input: string, at: number): number => {
    regexp.lastIndex = at;
    regexp.test(input);
    return Math.max(at, regexp.lastIndex);
  };
  /** By code, for the characters that have been met. */
  const inClass: boolean[] = [];
  const endOfShortRun = (input: string, at: number): number => {
    let end = at;
    for (; end < input.length && end < at + SHORT_RUN; end++) {
      const code = input.charCodeAt(end);
      if (code > 127) break;
      if (!(inClass[code] ??= endOfRun(input[end]!, 0) > 0)) return end;
    }
    return endOfRun(input, end);
  };
  return (state, at, keep) => {
    const input = state.input as string;
    state.more?.(regexp, at);
    state.end = endOfShortRun(input, at);
    return keep ? input.slice(at, state.end) : undefined;
  };
}

function linkPattern(node: PatternNode): Run {
  // Group 0 is the whole match.
  if (node.group) return linkGroups(node, node.group);
  return isClassLoop(node.regexp) ? linkClassLoop(node) : linkText(node);
}

/** `chain` may ask for the same pattern at each call, and a copy is slow to make and to start. */
let copies: Cache<Pick<PatternNode, "regexp" | "failure">> | undefined;

/** A pattern as a user gives it. `expected` are the names that errors know it by. */
export function userPattern(
  source: RegExp,
  group?: PatternNode["group"],
  expected?: string[],
): CoreParser {
  const key = source.flags ? String(source) : source.source;
  const copy = (copies ??= boundedCache())(key, () => ({
    regexp: sticky(source),
    failure: expecting(escapeInvisible(String(source))),
  }));
  const failure = expected ? expecting(...expected) : copy.failure;
  return define(
    { kind: "pattern", children: [], reads: TEXT, regexp: copy.regexp, group, failure },
    linkPattern,
  );
}

/** A pattern that is reported by the given names; with none, it is never listed as expected. */
export function pattern(regexp: RegExp, ...expected: string[]): CoreParser {
  return userPattern(regexp, undefined, expected);
}
