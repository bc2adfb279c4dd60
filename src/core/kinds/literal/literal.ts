import { expecting, failAt } from "../../failure.js";
import { hasText, matchesAt } from "../../input.js";
import type { CoreParser, LiteralNode } from "../../node.js";
import { define } from "../../parser.js";
import { quote } from "../../quote.js";
import { TEXT, type LeafRun, type Run } from "../../state.js";

/** Text as the source of a pattern that matches just that, with or without the `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function linkText(node: LiteralNode): LeafRun {
  const text = node.text as string;
  const { regexp, failure } = node;
  return (state, at) => {
    if (!(regexp ? matchesAt(state, regexp, at) : hasText(state, text, at)))
      return failAt(state, at, failure);
    // Case folding keeps the length.
    state.end = at + text.length;
    return text;
  };
}

/** With `regexp`, from `anyCase`, it matches that in place of the text. */
export function literal(text: string, regexp?: RegExp): CoreParser {
  const failure = expecting(quote(text));
  return define(
    { kind: "literal", children: [], reads: TEXT, text, value: text, regexp, failure },
    linkText,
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
