import { isClassLoop, sticky } from "../../regexp/start.js";
import { expecting, failAt } from "../failure.js";
import type { CoreParser, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT } from "../state.js";

/** The numbered groups of a match, or the named ones, whichever `group` is. */
export function groupsLike(
  match: RegExpExecArray,
  group: number | string,
): Record<number | string, unknown> {
  return Object(typeof group === "string" ? match.groups : match) as Record<string, unknown>;
}

/** A pattern as a user gives it. `expected` are the names that errors know it by. */
export function userPattern(
  source: RegExp,
  group?: PatternNode["group"],
  expected = [escapeInvisible(String(source))],
): CoreParser {
  const regexp = sticky(source);
  // One class under `*`, as whitespace is, runs as a loop, which saves entering the regexp engine.
  // For each ASCII character it learns from the engine: 1 is outside the class, 2 inside.
  const classes = !group && isClassLoop(regexp) && new Uint8Array(128);
  return define(
    { kind: "pattern", children: [], reads: TEXT, regexp, group, failure: expecting(...expected) },
    ({ failure }) =>
      (state, at, keep) => {
        const input = state.input as string;
        let end = at;
        let code = 128;
        state.more?.(regexp, at);
        while (
          classes &&
          end < state.length &&
          classes[(code = input.charCodeAt(end))] === 2 &&
          end - at < 3
        )
          end++;
        state.end = end;
        if (!classes || classes[code] !== 1) {
          regexp.lastIndex = end;
          const match = group ? regexp.exec(input) : regexp.test(input);
          if (!match) return failAt(state, at, failure);
          // From the middle of a surrogate pair, the engine steps back.
          state.end = Math.max(end, regexp.lastIndex);
          if (group) {
            if (state.more) (match as RegExpExecArray).index += state.base;
            return group === true ? match : groupsLike(match as RegExpExecArray, group)[group];
          }
          if (classes && end < state.length) classes[code] = state.end > end ? 2 : 1;
        }
        return keep && input.slice(at, state.end);
      },
  );
}

/** A pattern that is reported by the given names; with none, it is never listed as expected. */
export function pattern(regexp: RegExp, ...expected: string[]): CoreParser {
  return userPattern(regexp, undefined, expected);
}
