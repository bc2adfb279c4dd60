import { boundedCache, type Cache } from "../../regexp/cache.js";
import { sticky } from "../../regexp/sticky.js";
import { expecting, failAt } from "../failure.js";
import { matchesAt, textFor } from "../input.js";
import type { CoreParser, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT, type LeafRun, type LeafState } from "../state.js";

/** The numbered groups of a match, or the named ones, whichever `group` is. */
export function groupsLike(
  match: RegExpExecArray,
  group: number | string,
): Record<number | string, unknown> {
  return Object(typeof group === "string" ? match.groups : match) as Record<string, unknown>;
}

/** Matches a sticky pattern, and gives where the match ends, or -1. */
export function endOfMatch(regexp: RegExp, state: LeafState, at: number): number {
  // From the middle of a surrogate pair, the engine steps back.
  return matchesAt(state, regexp, at) ? Math.max(at, regexp.lastIndex) : -1;
}

function linkText({ regexp, failure }: PatternNode): LeafRun {
  return (state, at, keep) => {
    const end = endOfMatch(regexp, state, at);
    if (end < 0) return failAt(state, at, failure);
    state.end = end;
    return keep ? state.input.slice(at, end) : undefined;
  };
}

function linkGroups({ regexp, failure }: PatternNode, group: number | string | true): LeafRun {
  return (state, at) => {
    const text = textFor(state, regexp, at);
    regexp.lastIndex = at;
    const match = regexp.exec(text);
    if (!match) return failAt(state, at, failure);
    state.end = Math.max(at, regexp.lastIndex);
    // Under a monitor, the input is only a part.
    if (state.monitor) match.index += state.base;
    return group === true ? match : groupsLike(match, group)[group];
  };
}

function linkPattern(node: PatternNode): LeafRun {
  // Group 0 is the whole match.
  return node.group ? linkGroups(node, node.group) : linkText(node);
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
