// Decides which parsers get a function of their own. The rest are written inline.
import type { Kernel, Node } from "../../core/node.js";

/** A shared parser up to this weight is copied; a heavier one is called, so the code stays linear. */
const MAX_COPIED = 6;
/** The engine does not optimise very large functions. */
const MAX_INLINE = 48;
/** A grammar may unfold for ever, by making a new `lazy` at each level. */
const MAX_RULES = 2000;

export interface Layout {
  hasOwnFunction(parser: Kernel): boolean;
  /** A rule's body; `undefined` if the rule must run through its closure. */
  bodyOf(rule: Kernel): Kernel | undefined;
  /** Whether anything may set a variable. If not, no code saves or restores them. */
  readonly hasVariables: boolean;
}

function maySetVariables(node: Node): boolean {
  switch (node.kind) {
    case "primitive":
      return node.name === "set" || node.name === "update";
    case "wrapper":
      return node.name !== "compile";
    default:
      return ["dynamic", "block", "recover", "reparse"].includes(node.kind);
  }
}

/** The second parser of a `reparse` reads other input, so it is compiled apart. */
export function partsOf({ node }: Kernel): readonly Kernel[] {
  return node.kind === "reparse" ? node.children.slice(0, 1) : node.children;
}

/** Roughly in step with the code that is written for a node. */
function ownWeight(node: Node): number {
  switch (node.kind) {
    case "pattern":
      return 1 + (node.regexp.source.length >> 3);
    case "repeat":
      return 3;
    case "transform":
      return node.mode === "check" ? 3 : 1;
    case "annotation":
      return node.label && node.children[0]!.node.kind !== "pattern" ? 3 : 1;
    default:
      return 1;
  }
}

export function layOut(root: Kernel, inputKind: number): Layout {
  const uses = new Map([[root, 1]]);
  const bodies = new Map<Kernel, Kernel>();
  let hasVariables = false;
  const use = (parser: Kernel): void => void uses.set(parser, (uses.get(parser) ?? 0) + 1);
  // A map's iterator also visits what is added on the way.
  for (const parser of uses.keys()) {
    const { node } = parser;
    hasVariables ||= maySetVariables(node);
    partsOf(parser).forEach(use);
    if (node.kind !== "rule") continue;
    let body: Kernel | undefined;
    try {
      if (bodies.size < MAX_RULES) body = node.target();
    } catch {
      // The run may never reach this rule. If it does, the closure throws.
    }
    if (body && !(body.reads & ~inputKind)) use(bodies.set(parser, body).get(parser)!);
    else hasVariables = true;
  }

  const separate = new Set<Kernel>();
  const weights = new Map<Kernel, number>();
  /** What a parser adds to the function that it is used in. */
  const weigh = (parser: Kernel): number => {
    let weight = weights.get(parser);
    if (weight !== undefined) return weight;
    const parts = partsOf(parser);
    weight = parts.reduce((sum, part) => sum + weigh(part), ownWeight(parser.node));
    for (const part of weight > MAX_INLINE ? [...parts].sort((a, b) => weigh(b) - weigh(a)) : []) {
      if (weight <= MAX_INLINE || weigh(part) <= MAX_COPIED) break;
      weight -= weigh(part) - 1;
      separate.add(part);
      weights.set(part, 1);
    }
    if (weight > MAX_COPIED && uses.get(parser)! > 1) {
      separate.add(parser);
      weight = 1;
    }
    weights.set(parser, weight);
    return weight;
  };
  for (const parser of uses.keys()) weigh(parser);

  return {
    hasOwnFunction: (parser) => separate.has(parser) || bodies.has(parser),
    bodyOf: (rule) => bodies.get(rule),
    hasVariables,
  };
}
