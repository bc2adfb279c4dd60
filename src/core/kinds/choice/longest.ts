import type { ChoiceNode, CoreParser } from "../../node.js";
import { define } from "../../parser.js";
import type { Run } from "../../state.js";
import { choice } from "./choice.js";
import { literal } from "../literal/literal.js";

/**
 * The longest of some strings. A match is found without running or recording the others, which
 * saves a call and a failure for each; the plain choice deals with all else.
 */
export function longestOf(strings: readonly string[]): CoreParser {
  const sorted = [...new Set(strings)].sort((a, b) => b.length - a.length);
  const plain = choice(sorted.map((text) => literal(text))) as CoreParser<ChoiceNode>;
  const longest = sorted[0]?.length || 1;
  const byFirst: string[][] = [];
  for (const text of sorted)
    if (text.charCodeAt(0) < 128) (byFirst[text.charCodeAt(0)] ??= []).push(text);
  return define(plain.node, (node): Run => {
    // A copy on other parts, such as a trace makes, runs them in the ordinary way.
    if (node !== plain.node) return plain.link(node as never);
    return (state, at, keep) => {
      const input = state.input as string;
      // Near the end of a stream's buffer, a longer string may yet match.
      const candidates = at + longest <= state.length ? byFirst[input.charCodeAt(at)] : undefined;
      for (let i = 0; candidates !== undefined && i < candidates.length; i++) {
        const text = candidates[i]!;
        let size = 1;
        while (size < text.length && input.charCodeAt(at + size) === text.charCodeAt(size)) size++;
        if (size === text.length) {
          state.end = at + size;
          return text;
        }
      }
      return plain.run(state, at, keep);
    };
  });
}
