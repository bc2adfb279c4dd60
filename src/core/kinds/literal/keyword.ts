import { failAt } from "../../failure.js";
import { matchesAt } from "../../input.js";
import type { CoreParser, LiteralNode } from "../../node.js";
import { define } from "../../parser.js";
import type { LeafState } from "../../state.js";
import { WORD_CHARACTER } from "../../words.js";
import { literal } from "./literal.js";

let sharedWordCharacter: RegExp | undefined;

/** The default boundary. Unicode properties are slow to read, and a literal would be read at import. */
export function wordCharacter(): RegExp {
  return (sharedWordCharacter ??= new RegExp(WORD_CHARACTER, "uy"));
}

/** Whether a search has begun its try at an offset that is inside a word. */
export function startsInsideWord(state: LeafState, boundary: RegExp, at: number): boolean {
  const isFirst = at > 0 && state.shared.search?.start === state.base + at;
  return isFirst && matchesAt(state, boundary, at - 1) && matchesAt(state, boundary, at);
}

/** A literal that `boundary`, a sticky pattern, must not follow. */
export function word(text: string, regexp: RegExp | undefined, boundary: RegExp): CoreParser {
  const { node, run } = literal(text, regexp) as CoreParser<LiteralNode>;
  return define({ ...node, boundary }, () => (state, at) => {
    run(state, at, false);
    if (state.end < 0) return undefined;
    const isPart = matchesAt(state, boundary, state.end) || startsInsideWord(state, boundary, at);
    return isPart ? failAt(state, at, node.failure) : text;
  });
}
