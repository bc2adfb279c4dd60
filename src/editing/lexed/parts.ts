// Turns a parser of tokens into one of text. An index of a token becomes the offset where it starts.
// That keeps their order, so most kinds need no change.
import { rebuilder } from "../../analysis/rebuild.js";
import { isChoice } from "../../analysis/roles.js";
import { structureOf } from "../../analysis/structure.js";
import { parsersOf } from "../../analysis/walk.js";
import { ANYTHING, CONSUME } from "../../core/abilities.js";
import type { CoreParser, WrapperNode } from "../../core/node.js";
import { define, withFields } from "../../core/parser.js";
import { ITEMS } from "../../core/state.js";
import type { AnyOrderNode } from "../../primitives/any-order/kind.js";
import { tokenAndGap } from "./leaves.js";
import type { RopeLexer } from "./lexer.js";
import { scannerOf } from "./scanner.js";

/** Whether a parser, apart from its parts, sees the input only through leaves that read one item. */
function canRewrite({ node, reads }: CoreParser): boolean {
  if (reads & ~ITEMS) return false;
  switch (node.kind) {
    case "primitive":
      return !((node.can ?? ANYTHING) & CONSUME);
    case "transform":
      return node.mode !== "text";
    case "wrapper":
      return !!(node.setUp ?? structureOf(node).isOmitted?.(node));
    case "counted":
      return !node.read;
    case "literal":
    case "unit":
    case "sequence":
    case "choice":
    case "longest":
    case "repeat":
    case "look":
    case "annotation":
    case "commit":
    case "rule":
    case "memo":
    case "dynamic":
    case "dispatch":
    case "store":
    case "precedence":
    case "anyOrder":
    case "balanced":
    case "recover":
      return true;
    default:
      return false;
  }
}

/** Whether that holds for all the parts that are known before a run. */
export function canRewriteAll(parser: CoreParser): boolean {
  return parsersOf(parser).every(canRewrite);
}

/**
 * A choice may fail without running a leaf, just after a stretch that was skipped. To say what was
 * found there, the scanner would have to lex all that stretch for its modes, unless it is told them.
 */
function tellingModes(choice: CoreParser): CoreParser {
  return define<WrapperNode>(
    { kind: "wrapper", children: [choice], name: "modes", can: 0 },
    ({ children }) => {
      const { run } = children[0]!;
      return (state, at, keep) => {
        scannerOf(state)?.stackAt(state, at);
        return run(state, at, keep);
      };
    },
  );
}

/** `anyOrder` tries a missing part by a `reparse` of no input, which works as well on text. */
function withAbsentParts(copy: CoreParser, { absent }: AnyOrderNode): CoreParser {
  const onNoInput = (reparse: CoreParser, index: number): CoreParser =>
    withFields(reparse, { children: [reparse.node.children[0], copy.node.children[index]] });
  return withFields(copy, { absent: absent.map(onNoInput) });
}

/** `otherwise` stands for each part that cannot be rewritten. */
export function overText(
  parser: CoreParser,
  lexer: RopeLexer,
  gap: CoreParser,
  otherwise: CoreParser,
): CoreParser {
  return rebuilder((copy, original) => {
    const { node } = copy;
    if (!canRewrite(original)) return otherwise;
    if (node.kind === "unit") return tokenAndGap(node, lexer, gap);
    if (isChoice(node) && lexer.hasModes) return tellingModes(copy);
    return original.node.kind === "anyOrder" ? withAbsentParts(copy, original.node) : copy;
  })(parser);
}
