// Parsers of text on bytes. Most kinds need no text to run on: their code reads the bytes themselves.
import { guardsFor } from "../../analysis/openings.js";
import type { AsciiNode } from "../../binary/ascii/ascii.js";
import type { CoreParser } from "../../core/node.js";
import { loopsOfPattern } from "../../regexp/scan.js";
import type { Context, Program, Target } from "../context.js";
import { MAX_ALTERNATIVES } from "./choice.js";
import { emitRun, onBytes } from "./steps.js";

/** All its parts are written inline, so a larger parser runs on text, as a grammar of its own. */
const MAX_PARTS = 64;

function isSmall(parser: CoreParser): boolean {
  const parts = [parser];
  for (const { node } of parts)
    if (parts.push(...node.children.slice(0, MAX_PARTS)) > MAX_PARTS) return false;
  return true;
}

/** Whether a parser's own code can read bytes, whatever its parts need. */
function readsBytes({ node }: CoreParser, program: Program): boolean {
  if (node.kind === "literal")
    return !node.regexp && !node.boundary && node.text.length <= MAX_PARTS;
  if (node.kind === "pattern") return !node.group && !!loopsOfPattern(node.regexp);
  if (node.kind === "choice") return node.children.length <= MAX_ALTERNATIVES;
  if (node.kind === "repeat") return !(node.exact && program.streaming);
  // A label is written as a part of its pattern.
  const first = node.children[0];
  if (node.kind === "annotation")
    return first!.node.kind !== "pattern" || readsBytes(first!, program);
  return ["sequence", "transform", "look", "commit", "store", "dispatch"].includes(node.kind);
}

/** `emitNode` writes the code of any kind. */
export function emitAscii(
  outer: Context,
  ascii: CoreParser<AsciiNode>,
  target: Target,
  emitNode: (context: Context, parser: CoreParser, target: Target) => void,
): void {
  const program: Program = {
    ...outer.program,
    ascii,
    guardOf: guardsFor("", () => undefined),
    layout: {
      ...outer.program.layout,
      hasOwnFunction: () => false,
      alternativesOf: ({ node }) => node.children,
    },
  };
  const onText = (part: CoreParser, own: Target): void => {
    const isLeaf = !part.node.children.length && part.node.kind !== "rule";
    const text = isLeaf ? program.names.parser(part) : program.apart(part);
    emitRun(outer, part, onBytes(program, text), own);
  };
  const context: Context = {
    code: outer.code,
    program,
    emit: (part, own) =>
      readsBytes(part, program) ? emitNode(context, part, own) : onText(part, own),
  };
  const child = ascii.node.children[0]!;
  if (isSmall(child)) context.emit(child, target);
  else onText(child, target);
}
