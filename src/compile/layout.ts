// Decides which parsers get a function of their own. The rest are written inline.
import { readersOf } from "../analysis/roles.js";
import { readGrammar, unlessBroken, type Grammar } from "../analysis/walk.js";
import { alternativesOf } from "../core/kinds/choice/choice.js";
import type { CoreParser, Node } from "../core/node.js";

/** A shared parser up to this weight is copied; a heavier one is called, so the code stays linear. */
const MAX_COPIED = 6;
/** The engine does not optimise very large functions. */
const MAX_INLINE = 48;

export interface Layout {
  hasOwnFunction(parser: CoreParser): boolean;
  /** A rule's body; `undefined` if the rule must run through its closure. */
  bodyOf(rule: CoreParser): CoreParser | undefined;
  /** Whether a rule has no code here only because the grammar seems to have no end. */
  isPutOff(rule: CoreParser): boolean;
  /** A choice's alternatives, with those of the nested choices that are used nowhere else. */
  alternativesOf(choice: CoreParser): readonly CoreParser[];
}

/** Roughly in step with the code that is written for a node. */
function ownWeight(node: Node): number {
  if (node.kind === "pattern") return 1 + (node.regexp.source.length >> 3);
  if (node.kind === "ascii") return 1 + 2 * node.children[0]!.node.children.length;
  const checks = node.kind === "transform" && node.mode === "check";
  const relabels =
    node.kind === "annotation" && node.label && node.children[0]!.node.kind !== "pattern";
  return ["repeat", "counted", "region"].includes(node.kind) || checks || relabels ? 3 : 1;
}

/** One parser's place in the code. */
interface Entry {
  readonly parser: CoreParser;
  parts: readonly Entry[];
  uses: number;
  /** What it adds to the function that it is used in; 0 until it is weighed. */
  weight: number;
  separate: boolean;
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
    // The tag of a `dispatch` is read on every call, and each case only on some.
    const movable = parts.slice(entry.parser.node.kind === "dispatch" ? 1 : 0);
    for (const part of movable.sort((a, b) => b.weight - a.weight)) {
      if (weight <= MAX_INLINE || part.weight <= MAX_COPIED) break;
      weight -= part.weight - 1;
      setApart(part);
    }
  }
  entry.weight = weight;
  if (weight > MAX_COPIED && entry.uses > 1) setApart(entry);
  return entry.weight;
}

/** The parts of a grammar that code is written for, on one kind of input. */
export function readForCode(
  root: CoreParser,
  inputKind: number,
  isShut?: (parser: CoreParser) => boolean,
): Grammar {
  return readGrammar(
    root,
    unlessBroken((parser) => {
      if (isShut?.(parser)) return undefined;
      const parts = readersOf(parser);
      // The closure says what is wrong with such a rule, if a run reaches it.
      return parser.node.kind === "rule" && parts[0]!.reads & ~inputKind ? undefined : parts;
    }),
  );
}

export function layOut(root: CoreParser, { places, unopened }: Grammar): Layout {
  const entries = new Map<CoreParser, Entry>();
  const use = (parser: CoreParser): Entry => {
    let entry = entries.get(parser);
    if (!entry)
      entries.set(parser, (entry = { parser, parts: [], uses: 0, weight: 0, separate: false }));
    entry.uses++;
    return entry;
  };
  use(root);
  // This also visits what is added on the way.
  for (const [parser, entry] of entries) {
    const { node } = parser;
    const { parts = [] } = places.get(parser)!;
    if (node.kind === "choice") {
      entry.parts = alternativesOf(node, (nested) => places.get(nested)!.uses === 1).map(use);
    } else {
      entry.parts = parts.map(use);
    }
    if (node.kind === "rule" && parts.length) setApart(entry);
  }
  entries.forEach(weigh);

  return {
    hasOwnFunction: (parser) => !!entries.get(parser)?.separate,
    bodyOf: (rule) => places.get(rule)?.parts?.[0],
    isPutOff: (rule) => unopened.has(rule),
    alternativesOf: (choice) =>
      entries.get(choice)?.parts.map(({ parser }) => parser) ?? choice.node.children,
  };
}
