import { soleChild } from "../../analysis/table.js";
import type { CoreParser } from "../../core/node.js";
import { isClassLoop } from "../../regexp/start.js";
import type { Range } from "./listener.js";

/** Each line of a text that is not blank, without the space at its ends. */
export function linesIn(text: string): Range[] {
  return Array.from(text.matchAll(/\S[^\r\n]*/g), ({ index, 0: line }) => [
    index,
    index + line.trimEnd().length,
  ]);
}

/** Where the comments are in a text that a parser of space has skipped. */
export function commentsIn(text: string, parser: CoreParser): readonly Range[] {
  if (!/\S/.test(text)) return [];
  for (let part: CoreParser | undefined = parser; part; part = soleChild(part)) {
    const { node } = part;
    if (node.kind === "primitive" && node.commentsIn) return node.commentsIn(text);
    // One class under `*` is all space, as a comma is in some languages.
    if (node.kind === "pattern" && isClassLoop(node.regexp)) return [];
    if (node.kind === "rule") break;
  }
  return linesIn(text);
}
