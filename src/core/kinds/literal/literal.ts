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

function miss(state: State, at: number, { text, failure }: LiteralNode): undefined {
  state.more?.(text, at);
  return failAt(state, at, failure);
}

/** One comparison is quicker than `startsWith`, and most literals are one character. */
function linkCharacter(node: LiteralNode): Run {
  const text = node.text as string;
  const code = text.charCodeAt(0);
  return (state, at) => {
    if (at >= state.length || (state.input as string).charCodeAt(at) !== code)
      return miss(state, at, node);
    state.end = at + 1;
    return text;
  };
}

function linkText(node: LiteralNode): Run {
  const text = node.text as string;
  return (state, at) => {
    if (!(state.input as string).startsWith(text, at)) return miss(state, at, node);
    state.end = at + text.length;
    return text;
  };
}

function linkAnyCase(node: LiteralNode): Run {
  const { text, regexp } = node;
  return (state, at) => {
    if (!matchesAt(state, regexp!, at)) return miss(state, at, node);
    // Case folding keeps the length.
    state.end = at + text.length;
    return text;
  };
}

export function literal(text: string, ignoreCase?: boolean): CoreParser {
  const regexp = ignoreCase ? new RegExp(escapeRegExp(text), "iuy") : undefined;
  const failure = expecting(quote(text));
  return define(
    { kind: "literal", children: [], reads: TEXT, text, value: text, regexp, failure },
    regexp ? linkAnyCase : text.length === 1 ? linkCharacter : linkText,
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
