import { failAt } from "../../failure.js";
import { matchesAt } from "../../input.js";
import type { CoreParser, LiteralNode } from "../../node.js";
import { define } from "../../parser.js";
import { WORD_CHARACTER } from "../../words.js";
import { literal } from "./literal.js";

let sharedWordCharacter: RegExp | undefined;

/** The default boundary. Unicode properties are slow to read, and a literal would be read at import. */
export function wordCharacter(): RegExp {
  return (sharedWordCharacter ??= new RegExp(WORD_CHARACTER, "uy"));
}

/** A literal that `boundary`, a sticky pattern, must not follow. */
export function word(text: string, ignoreCase: boolean | undefined, boundary: RegExp): CoreParser {
  const { node, run } = literal(text, ignoreCase) as CoreParser<LiteralNode>;
  return define({ ...node, boundary }, () => (state, at) => {
    run(state, at, false);
    return state.end >= 0 && matchesAt(state, boundary, state.end)
      ? failAt(state, at, node.failure)
      : text;
  });
}
