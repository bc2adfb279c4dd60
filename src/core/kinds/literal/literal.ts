import { expecting, failAt } from "../../failure.js";
import type { CoreParser, LiteralNode } from "../../node.js";
import { define } from "../../parser.js";
import { quote } from "../../quote.js";
import { TEXT, type Run, type State } from "../../state.js";

/** Text as the source of a pattern that matches just that, with or without the `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** Whether a sticky pattern matches at an offset. */
export function matchesAt(state: State, regexp: RegExp, at: number): boolean {
  state.more?.(regexp, at);
  regexp.lastIndex = at;
  return regexp.test(state.input as string);
}

export function literal(text: string, ignoreCase?: boolean): CoreParser {
  const regexp = ignoreCase ? new RegExp(escapeRegExp(text), "iuy") : undefined;
  const failure = expecting(quote(text));
  const { length } = text;
  const code = text.charCodeAt(0);
  return define(
    { kind: "literal", children: [], reads: TEXT, text, value: text, regexp, failure },
    () => (state, at) => {
      const input = state.input as string;
      // Case folding keeps the length.
      state.end = at + length;
      if (
        regexp
          ? matchesAt(state, regexp, at)
          : length === 1
            ? at < state.length && input.charCodeAt(at) === code
            : input.startsWith(text, at)
      )
        return text;
      state.more?.(text, at);
      return failAt(state, at, failure);
    },
  );
}

function linkConstant({ value }: LiteralNode): Run {
  return (state, at) => {
    state.end = at;
    return value;
  };
}

export function constant(value: unknown): CoreParser {
  return define(
    { kind: "literal", children: [], text: "", value, failure: expecting() },
    linkConstant,
  );
}
