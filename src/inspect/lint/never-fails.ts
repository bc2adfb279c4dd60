import { isAssertion, readRegExp, type Term } from "../../regexp/read.js";
import type { CoreParser } from "../../core/node.js";
import { soleChild } from "../grammar/nodes.js";

const MAX_DEPTH = 200;

/** Whether a pattern that matches some text still matches when more follows, or other text precedes. */
export function ignoresSurroundings(regexp: RegExp): boolean {
  const plain = (branches: Term[][]): boolean =>
    branches.flat().every((term) => !isAssertion(term) && plain(term.branches ?? []));
  return plain(readRegExp(regexp));
}

export function matchesStartOf(regexp: RegExp, text: string): boolean {
  regexp.lastIndex = 0;
  return regexp.test(text);
}

/** Makes a test of whether a choice is certain never to go on past a parser. */
export function infallibility(): (parser: CoreParser) => boolean {
  const known = new Map<CoreParser, boolean>();

  const decide = (parser: CoreParser, depth: number): boolean => {
    const { node } = parser;
    const ofPart = (part: CoreParser): boolean => neverFails(part, depth + 1);
    switch (node.kind) {
      case "literal":
        return !node.text.length && !node.boundary;
      case "pattern":
        return matchesStartOf(node.regexp, "") && ignoresSurroundings(node.regexp);
      case "primitive":
        return !!node.empty || node.name === "rest" || node.name === "restBytes";
      case "sequence":
        return node.children.every(ofPart);
      case "choice":
        return node.children.some(ofPart);
      case "repeat":
        return !node.min && !node.until;
      case "look":
        return !node.failure && ofPart(node.children[0]!);
      case "commit":
        return node.mode === "required" || (node.mode !== "attempt" && ofPart(node.children[0]!));
      default: {
        const child = soleChild(parser);
        return !!child && ofPart(child);
      }
    }
  };

  const neverFails = (parser: CoreParser, depth: number): boolean => {
    if (depth > MAX_DEPTH || (parser.node.kind === "rule" && known.size > 100_000)) return false;
    if (!known.has(parser)) {
      // A rule that meets itself is not certain.
      known.set(parser, false);
      known.set(parser, decide(parser, depth));
    }
    return known.get(parser)!;
  };
  return (parser) => neverFails(parser, 0);
}
