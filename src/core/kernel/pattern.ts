import { withoutAnchors } from "../analysis/pattern-start.js";
import { expecting, failAt } from "../failure.js";
import type { Kernel, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT, type Failure } from "../state.js";

/** A copy that matches only at `lastIndex`, so that the user's own pattern is never changed. */
export function sticky({ source, flags }: RegExp): RegExp {
  return new RegExp(
    /m/.test(flags) ? source : withoutAnchors(source),
    flags.replace(/[gy]/g, "") + "y",
  );
}

function definePattern(source: RegExp, failure: Failure, group?: PatternNode["group"]): Kernel {
  const regexp = sticky(source);
  // One class under `*`, as whitespace is, runs as a loop, which saves entering the regexp engine.
  // For each ASCII character it learns from the engine: 1 is outside the class, 2 inside.
  const classes =
    !group &&
    /^.(\[(\\.|[^\\\]])*\]|\\[dsw])\*\/[^v/]*$/i.test(String(regexp)) &&
    new Uint8Array(128);
  return define(
    { kind: "pattern", children: [], reads: TEXT, regexp, group, failure },
    () => (state, at, keep) => {
      const input = state.input as string;
      let end = at;
      let code = 128;
      state.more?.(regexp, at);
      while (classes && end < state.length && classes[(code = input.charCodeAt(end))] === 2) end++;
      state.end = end;
      if (!classes || classes[code] !== 1) {
        regexp.lastIndex = end;
        const match = group ? regexp.exec(input) : regexp.test(input);
        if (!match) return failAt(state, at, failure);
        // From the middle of a surrogate pair, the engine steps back.
        state.end = Math.max(end, regexp.lastIndex);
        if (group) {
          if (state.more) (match as RegExpExecArray).index += state.base;
          return group === true
            ? match
            : ((match as RegExpExecArray).groups?.[group] ??
                (match as RegExpExecArray)[group as number]);
        }
        if (classes && end < state.length) classes[code] = state.end > end ? 2 : 1;
      }
      return keep && input.slice(at, state.end);
    },
  );
}

/** A pattern that is reported by the given names; with none, it is never listed as expected. */
export function pattern(regexp: RegExp, ...expected: string[]): Kernel {
  return definePattern(regexp, expecting(...expected));
}

export function userPattern(regexp: RegExp, group?: PatternNode["group"]): Kernel {
  return definePattern(regexp, expecting(escapeInvisible(String(regexp))), group);
}
