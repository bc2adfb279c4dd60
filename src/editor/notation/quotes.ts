import { parsersOf } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { lexiconOf } from "../repair/lexicon.js";

/** Whether a leaf reads a quote as one, and not as any other character, as a name such as `x'` does. */
function quotesWith(leaf: CoreParser, mark: string): boolean {
  const { node } = leaf;
  if (node.kind === "literal") return node.text === mark;
  if (node.kind === "primitive") return node.delimiters?.[0] === mark;
  if (node.kind !== "pattern") return false;
  const reads = (text: string): boolean => leaf.parse(text).ok;
  return (reads(`${mark}a${mark}`) || reads(mark)) && !reads(`a${mark}`) && !reads("a");
}

/** The marks that both open and close a grammar's strings. */
export function quotesOf(root: CoreParser): string[] {
  return lexiconOf(root)
    .delimiters.filter(([open, close]) => open === close)
    .map(([mark]) => mark)
    .filter((mark) => parsersOf(root).some((parser) => quotesWith(parser, mark)));
}
