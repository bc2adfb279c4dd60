import { failAt } from "../failure.js";
import type { Kernel, LiteralNode } from "../node.js";
import { define } from "../parser.js";
import type { Run, State } from "../state.js";
import { literalNode } from "./literal.js";

/** Text as the source of a pattern that matches just that, with or without the `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** Where a sticky pattern's match ends, or -1. */
function matchEnd(state: State, regexp: RegExp, at: number): number {
  state.more?.(regexp, at);
  regexp.lastIndex = at;
  return regexp.test(state.input as string) ? regexp.lastIndex : -1;
}

function linkWord({ value, failure, regexp, boundary }: LiteralNode): Run {
  const text = value as string;
  return (state, at) => {
    let end = -1;
    if (regexp) end = matchEnd(state, regexp, at);
    else if ((state.input as string).startsWith(text, at)) end = at + text.length;
    else state.more?.(text, at);
    if (end < 0 || (boundary && matchEnd(state, boundary, end) >= 0))
      return failAt(state, at, failure);
    state.end = end;
    return text;
  };
}

/** A literal that may ignore case, and may refuse to be followed by `boundary`. */
export function word(text: string, ignoreCase?: boolean, boundary?: RegExp): Kernel {
  const regexp = ignoreCase ? new RegExp(escapeRegExp(text), "iuy") : undefined;
  return define({ ...literalNode(text), regexp, boundary }, linkWord);
}
