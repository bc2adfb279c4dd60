// Decides which parsers get a function of their own. The rest are written inline.
import type { CoreParser, Node, RuleNode } from "../core/node.js";

/** A shared parser up to this weight is copied; a heavier one is called, so the code stays linear. */
const MAX_COPIED = 6;
/** The engine does not optimise very large functions. */
const MAX_INLINE = 48;
/** A grammar may unfold for ever, by making a new `lazy` at each level. */
const MAX_RULES = 2000;

export interface Layout {
  hasOwnFunction(parser: CoreParser): boolean;
  /** A rule's body; `undefined` if the rule must run through its closure. */
  bodyOf(rule: CoreParser): CoreParser | undefined;
  /** Whether anything may set a variable. If not, no code saves or restores them. */
  readonly hasVariables: boolean;
}

function maySetVariables(node: Node): boolean {
  switch (node.kind) {
    case "primitive":
      return node.name === "set" || node.name === "update";
    case "wrapper":
      return node.name !== "compile";
    case "dynamic":
    case "block":
    case "recover":
    case "reparse":
      return true;
    default:
      return false;
  }
}

/** The second parser of a `reparse` reads other input, so it is compiled apart. */
export function partsOf({ node }: CoreParser): readonly CoreParser[] {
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

/** One parser's place in the code. */
interface Entry {
  readonly parser: CoreParser;
  parts: readonly Entry[];
  uses: number;
  /** What it adds to the function that it is used in; 0 until it is weighed. */
  weight: number;
  separate: boolean;
  body: CoreParser | undefined;
}

function setApart(entry: Entry): void {
  entry.separate = true;
  entry.weight = 1;
}

function weigh(entry: Entry): number {
  if (entry.weight) return entry.weight;
  const { parts } = entry;
  let weight = ownWeight(entry.parser.node);
  for (let i = 0; i < parts.length; i++) weight += weigh(parts[i]!);
  if (weight > MAX_INLINE) {
    for (const part of [...parts].sort((a, b) => b.weight - a.weight)) {
      if (weight <= MAX_INLINE || part.weight <= MAX_COPIED) break;
      weight -= part.weight - 1;
      setApart(part);
    }
  }
  entry.weight = weight;
  if (weight > MAX_COPIED && entry.uses > 1) setApart(entry);
  return entry.weight;
}

function bodyOf(rule: RuleNode, inputKind: number): CoreParser | undefined {
  try {
    const body = rule.target();
    return body.reads & ~inputKind ? undefined : body;
  } catch {
    // The run may never reach this rule. If it does, the closure throws.
    return undefined;
  }
}

export function layOut(root: CoreParser, inputKind: number): Layout {
  const entries = new Map<CoreParser, Entry>();
  let hasVariables = false;
  let rules = 0;
  const use = (parser: CoreParser): Entry => {
    let entry = entries.get(parser);
    if (!entry) {
      entry = { parser, parts: [], uses: 0, weight: 0, separate: false, body: undefined };
      entries.set(parser, entry);
    }
    entry.uses++;
    return entry;
  };
  use(root);
  // This also visits what is added on the way.
  entries.forEach((entry) => {
    const { node } = entry.parser;
    hasVariables ||= maySetVariables(node);
    entry.parts = partsOf(entry.parser).map(use);
    if (node.kind !== "rule") return;
    entry.body = rules++ < MAX_RULES ? bodyOf(node, inputKind) : undefined;
    if (entry.body) {
      use(entry.body);
      setApart(entry);
    } else hasVariables = true;
  });
  entries.forEach(weigh);

  return {
    hasOwnFunction: (parser) => !!entries.get(parser)?.separate,
    bodyOf: (rule) => entries.get(rule)?.body,
    hasVariables,
  };
}
