import { withoutAnchors } from "../analysis/pattern-start.js";
import { expecting, failAt } from "../failure.js";
import type { Kernel, PatternNode } from "../node.js";
import { define } from "../parser.js";
import { escapeInvisible } from "../quote.js";
import { TEXT, type Failure, type Run } from "../state.js";

/** A copy that matches only at `lastIndex`, so that the user's own pattern is never changed. */
export function sticky({ source, flags, multiline }: RegExp): RegExp {
  return new RegExp(multiline ? source : withoutAnchors(source), flags.replace(/[gy]/g, "") + "y");
}

/** A single class under `*` or `+`, without the `v` flag. */
const CLASS_LOOP = /^.(\[(\\.|[^\\\]])*\]|\\[dsw])[*+]\/[^v/]*$/i;

function linkPattern({ regexp, group, failure }: PatternNode): Run {
  // For runs of ASCII, such as whitespace, a loop saves the fixed cost of the regexp engine.
  const inClass = !group && CLASS_LOOP.test(String(regexp)) && ([] as boolean[]);
  const min = +!regexp.source.endsWith("*");
  return (state, at, keep) => {
    const input = state.input as string;
    let end = at;
    let code = 128;
    state.more?.(regexp, at);
    if (inClass) {
      while (
        end < state.length &&
        (code = input.charCodeAt(end)) < 128 &&
        (inClass[code] ??= ((regexp.lastIndex = 0), !input[end]!.replace(regexp, "")))
      )
        end++;
    }
    if (code > 127 || end - at < min) {
      regexp.lastIndex = at;
      const match = group ? regexp.exec(input) : regexp.test(input);
      if (!match) return failAt(state, at, failure);
      // From the middle of a surrogate pair, the engine steps back.
      end = state.end = Math.max(at, regexp.lastIndex);
      if (group && state.more) (match as RegExpExecArray).index += state.base;
      if (group)
        return group === true
          ? match
          : ((match as RegExpExecArray).groups?.[group] ??
              (match as RegExpExecArray)[group as number]);
    }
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
