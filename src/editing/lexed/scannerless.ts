import { partsOf, roleOf } from "../../analysis/roles.js";
import { structureOf } from "../../analysis/structure.js";
import { unlessBroken } from "../../analysis/walk.js";
import type { CoreParser } from "../../core/node.js";
import { withFields } from "../../core/parser.js";
import { remembered } from "../../regexp/cache.js";
import { withoutLexer } from "./reparse.js";

/** A rule may be its own body, or make a new one for ever. */
const MAX_LAYERS = 100;

/** The one part of a parser that reads nothing else, and fails only if that does or after it. */
function innerOf(parser: CoreParser): CoreParser | undefined {
  const { kind, children } = parser.node;
  const wraps = kind === "rule" || (children.length === 1 && roleOf(parser, 0) === "wrapped");
  return wraps ? unlessBroken(partsOf)(parser)?.[0] : undefined;
}

function around(inner: CoreParser, outer: CoreParser): CoreParser {
  const { node } = outer;
  if (structureOf(node).isOmitted?.(node)) return inner;
  return withFields(outer, node.kind === "rule" ? { target: () => inner } : { children: [inner] });
}

/**
 * If a grammar is a lexer and a parser of its tokens, one that does the same straight on the text;
 * otherwise the grammar itself. It is made once, since outcomes belong to its parsers.
 */
export const scannerless = /* @__PURE__ */ remembered((grammar: CoreParser): CoreParser => {
  const layers: CoreParser[] = [];
  let parser: CoreParser | undefined = grammar;
  for (; parser && layers.length < MAX_LAYERS; parser = innerOf(parser)) {
    const rewritten = parser.node.kind === "reparse" && withoutLexer(parser);
    if (rewritten) return layers.reduceRight(around, rewritten);
    layers.push(parser);
  }
  return grammar;
});
